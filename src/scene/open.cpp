#include "scene/open.hpp"

#include <cstring>
#include <fstream>

#include "scene/errors.hpp"
#include "scene/limits.hpp"
#include "scene/names.hpp"
#include "scene/presets.hpp"
#include "scene/scene_file.hpp"

namespace sapwood {

Scene open_scene_file(const std::filesystem::path& path) {
    const std::string name = path.string();
    std::error_code ignored;
    if (std::filesystem::is_directory(path, ignored)) refuse("{} is a folder, not a scene", in_quotes(name));
    std::ifstream file(path, std::ios::binary);
    if (!file) refuse("cannot open {}: {}", in_quotes(name), std::strerror(errno));
    std::string bytes(limit::scene_bytes + 1, '\0');
    file.read(bytes.data(), std::ssize(bytes));
    if (file.bad()) refuse("cannot read {}: {}", in_quotes(name), std::strerror(errno));
    bytes.resize(file.gcount());
    return read_scene(bytes, name);
}

Scene open_scene(const std::string& name) {
    std::error_code ignored;
    const bool is_file = name.find_first_of("./\\") != name.npos || std::filesystem::is_regular_file(name, ignored);
    return is_file && !find_preset(name) ? open_scene_file(name) : load_preset(name);
}

}  // namespace sapwood
