#pragma once

#include "scene/files/toml_entries.hpp"
#include "scene/parameters/parameter.hpp"

// The values that are more than one token: texts, paths and obstacles. They are TOML in a flag as in a file.
namespace sapwood {

bool is_compound(const Parameter& parameter);

// Parses an entry for any parameter, compound or not. An asset is returned unloaded.
Value value_of(const Entry& entry, const Parameter& parameter);

// From [x, y, z]. Errors call it `what`.
vec3 place_of(const Entry& entry, const std::string& what);

// From its shape, centre and size. Errors call it `name`, and say that `holder` has those keys.
Obstacle obstacle_of(std::span<const Entry> entries, std::string_view name, std::string_view holder);

// A compound value as a flag gives it. A text needs no quotes there.
Value parse_compound(const Parameter& parameter, std::string_view text);

// Refuses what is not one line of UTF-8.
Asset asset_named(std::string_view what, std::string_view text);

std::string format_text(std::string_view text);
std::string format_point(vec3 point);
std::string format_path(const Path& path);

// The obstacle's shape, centre and size as TOML keys, joined by `separator`.
std::string format_obstacle(const Obstacle& obstacle, std::string_view separator);
std::string format_obstacles(const Obstacles& obstacles);

}  // namespace sapwood
