#pragma once

#include <vector>

#include "base/geometry.hpp"

// Sunlight in a clear atmosphere, after Hillaire (2020), "A scalable and production ready sky and atmosphere rendering
// technique". His three tables are small enough to be worked out on the CPU. The sun's irradiance in space is 1.
namespace sapwood {

inline constexpr int sky_view_side = 32;

// The share of each colour that reaches a height, in kilometres, from a sun whose elevation has this sine.
vec3 sun_transmittance(float height, float sun_sine);

// The sky's radiance, row by row. The texel at (u, v), each from 0 to 1, is at the angle π u² round from the sun, and
// the elevation π v² / 2.
std::vector<vec3> sky_view(float sun_elevation);

}  // namespace sapwood
