#pragma once

#include <filesystem>

#include "scene/files/released.hpp"

namespace sapwood {

inline constexpr std::string_view standard_input = "-";

Scene open_scene_file(const std::filesystem::path& path, Edition edition = Edition::current);

// Whether a PNG has a scene in it, be that whole or damaged.
bool holds_a_scene(const std::filesystem::path& png);

// Whether `name` should be opened as a link. An existing file wins, even if its name looks like one.
bool names_a_link(const std::string& name);

// A preset's name, a file's path, a link or standard_input.
Scene open_scene(const std::string& name, Edition edition = Edition::current);

}  // namespace sapwood
