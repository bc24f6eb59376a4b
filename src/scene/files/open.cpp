#include "scene/files/open.hpp"

#include <cstring>
#include <fstream>
#include <iostream>
#include <sstream>

#include "base/errors.hpp"
#include "media/file_kind.hpp"
#include "scene/assets/assets.hpp"
#include "scene/files/link.hpp"
#include "scene/files/png_chunk.hpp"
#include "scene/files/presets.hpp"
#include "scene/files/scene_file.hpp"
#include "scene/limits.hpp"
#include "scene/parameters/names.hpp"

namespace sapwood {

namespace {

std::string read_at_most(std::istream& stream, std::size_t most, std::string_view name) {
    std::string bytes;
    for (std::string part(1 << 16, '\0'); stream && bytes.size() < most;) {
        stream.read(part.data(), static_cast<std::streamsize>(std::min(part.size(), most - bytes.size())));
        if (stream.bad()) refuse("cannot read {}: {}", in_quotes(name), std::strerror(errno));
        bytes.append(part, 0, stream.gcount());
    }
    return bytes;
}

// A file is known by its bytes, whatever it is called.
Scene open_stream(std::istream& stream, const std::string& name, const std::filesystem::path& folder, Edition edition) {
    std::string bytes = read_at_most(stream, png_signature.size(), name);
    if (bytes != png_signature) {
        bytes += read_at_most(stream, limit::scene_bytes, name);
        if (const auto kind = kind_of_file(bytes))
            refuse("{}: this is {}, not a scene; that is plain text, or a PNG that Sapwood made", name, kind->name);
        return read_scene(bytes, name, folder, edition);
    }
    try {
        bytes = embedded_scene(stream);
    } catch (const InputError& error) {
        refuse("{}: {}", name, error.what());
    }
    return read_scene(bytes, name, std::nullopt, edition);
}

Scene open_standard_input(Edition edition) {
    const std::string name = "standard input";
    static const std::string bytes = read_at_most(std::cin, limit::file_bytes, name);  // it may be opened twice
    std::istringstream stream(bytes);
    return open_stream(stream, name, "", edition);
}

}  // namespace

Scene open_scene_file(const std::filesystem::path& path, Edition edition) {
    const std::string name = path.string();
    std::error_code ignored;
    if (std::filesystem::is_directory(path, ignored)) refuse("{} is a folder, not a scene", in_quotes(name));
    std::ifstream file(path, std::ios::binary);
    if (!file) refuse("cannot open {}: {}", in_quotes(name), std::strerror(errno));
    return open_stream(file, name, path.parent_path(), edition);
}

bool holds_a_scene(const std::filesystem::path& png) {
    std::ifstream file(png, std::ios::binary);
    std::string signature(png_signature.size(), '\0');
    try {
        return file.read(signature.data(), std::ssize(signature)) && signature == png_signature && find_scene(file);
    } catch (const InputError&) {  // opening it will say what is wrong
        return true;
    }
}

bool names_a_link(const std::string& name) {
    std::error_code ignored;
    return is_link(name) && !std::filesystem::exists(name, ignored);
}

Scene open_scene(const std::string& name, Edition edition) {
    if (name == standard_input) return open_standard_input(edition);
    if (names_a_link(name)) return open_link(name, edition);
    std::error_code ignored;
    const bool is_file = name.find_first_of("./\\") != name.npos || std::filesystem::is_regular_file(name, ignored);
    if (find_preset(name)) return load_preset(name, edition);
    if (is_file) return open_scene_file(name, edition);
    for (const char* extension : {".toml", ".png"})
        if (std::filesystem::exists(name + extension, ignored))
            refuse("unknown preset {}; did you mean the file {}?", in_quotes(name), in_quotes(name + extension));
    return load_preset(name);  // refuses it, naming the nearest
}

void give_values(Scene& scene, const std::string& name, const std::function<std::vector<Address>(Scene&)>& assign_all) {
    const bool lived = any_lives(scene.settings);
    const std::vector<Address> addresses = assign_all(scene);
    if (const auto why = need_for_released({scene.settings}, addresses, lived)) {
        scene = open_scene(name, Edition::released);
        // A saved scene names no preset, so only its rule can change. A shape needs no such help.
        const auto stop_living = [&](Species& kind) {
            if (lives(kind.habit) && !why->empty()) kind.habit.rule = RuleName::shoots;
        };
        stop_living(scene.settings.species);
        std::ranges::for_each(scene.settings.kinds, stop_living);
        scene.why_released = *why;
        assign_all(scene);
    }
    load_assets(scene, {.folder = ""});
}

}  // namespace sapwood
