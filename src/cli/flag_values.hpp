#pragma once

#include <string_view>
#include <utility>

#include "scene/parameters/parameter.hpp"

// Parsers for the types of value that occur only in command-line flags.
namespace sapwood {

// 1280x720, 1080p, 4k, or 800 for a square.
ivec2 parse_size(std::string_view text);

// kB, MB and GB are decimal, which is the stricter reading of a site's upload limit. A bare number is megabytes.
double parse_bytes(std::string_view text);

// In millimetres, from mm, cm or in. A bare number is millimetres.
float parse_length(std::string_view what, std::string_view text, Range range);

// In millimetres, from a paper's name or 210x297mm, either of which may end in -landscape or -portrait.
vec2 parse_page(std::string_view text);

// FIRST:LAST, or FIRST: for all the rest.
std::pair<int, int> parse_frames(std::string_view text);

}  // namespace sapwood
