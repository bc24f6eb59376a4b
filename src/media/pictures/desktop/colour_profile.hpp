#pragma once

#include <array>
#include <span>
#include <string>

#include "base/colour.hpp"

// Colour management, by Little CMS.
namespace sapwood {

// Pixels whose ICC profile is missing, damaged or not for RGB are taken to be sRGB already, as a browser takes them.
void convert_to_srgb(std::span<Colour> pixels, std::string_view profile);

// Each pixel holds four inks, as Adobe's JPEGs store them: 255 is no ink.
void convert_cmyk_to_srgb(std::span<Colour> pixels, std::string_view profile);

// A profile with sRGB's curve, from the CIE xy chromaticities of white, red, green and blue. Empty if they are sRGB's.
std::string profile_for(const std::array<vec2, 4>& chromaticities);

}  // namespace sapwood
