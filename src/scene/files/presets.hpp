#pragma once

#include "scene/files/released.hpp"

namespace sapwood {

inline constexpr std::string_view default_preset = "oak";

// A file of assets/presets. Its first line is a comment that describes it. Files whose names start with an underscore
// hold what several presets share, and are not listed.
struct Preset {
    std::string_view name, description, text;
};

std::span<const Preset> presets();
const Preset* find_preset(std::string_view name);

// An unknown name is refused, naming the nearest. "released/oak" is the released edition of "oak".
Scene load_preset(std::string_view name, Edition edition = Edition::current);

// Whether it shows off a shape, obstacles or roots, as opposed to a kind of tree.
bool is_shaped(const Settings& settings);

// The preset's tree, to be one kind of a forest.
Species kind_from_preset(std::string_view name, Edition edition = Edition::current);

}  // namespace sapwood
