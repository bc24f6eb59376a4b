#include "scene/files/open.hpp"

#include <cstring>
#include <fstream>

#include "base/errors.hpp"
#include "scene/files/link.hpp"
#include "scene/files/png_chunk.hpp"
#include "scene/files/presets.hpp"
#include "scene/files/scene_file.hpp"
#include "scene/limits.hpp"
#include "scene/parameters/names.hpp"

namespace sapwood {

Scene open_scene_file(const std::filesystem::path& path, Edition edition) {
    const std::string name = path.string();
    std::error_code ignored;
    if (std::filesystem::is_directory(path, ignored)) refuse("{} is a folder, not a scene", in_quotes(name));
    std::ifstream file(path, std::ios::binary);
    if (!file) refuse("cannot open {}: {}", in_quotes(name), std::strerror(errno));
    const auto read = [&](std::size_t most) {
        std::string bytes(most, '\0');
        file.read(bytes.data(), std::ssize(bytes));
        if (file.bad()) refuse("cannot read {}: {}", in_quotes(name), std::strerror(errno));
        return bytes.substr(0, file.gcount());
    };
    std::string bytes = read(png_signature.size());
    if (bytes != png_signature && canonical(path.extension().string()) == ".png") refuse("{}: this is not a PNG", name);
    const bool is_png = bytes == png_signature;
    try {
        bytes = is_png ? embedded_scene(file) : bytes + read(limit::scene_bytes);
    } catch (const InputError& error) {
        refuse("{}: {}", name, error.what());
    }
    return read_scene(bytes, name, is_png ? std::nullopt : std::optional(path.parent_path()), edition);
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

}  // namespace sapwood
