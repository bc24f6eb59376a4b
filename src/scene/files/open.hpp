#pragma once

#include <filesystem>
#include <functional>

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

// Gives values to a scene that was opened by this name, as --set does. `assign_all` sets them and returns which they
// were. It is called again if they need the released edition of a preset. Files are read from the current folder.
void give_values(Scene& scene, const std::string& name, const std::function<std::vector<Address>(Scene&)>& assign_all);

}  // namespace sapwood
