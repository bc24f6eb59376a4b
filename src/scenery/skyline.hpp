#pragma once

#include <vector>

#include "base/random.hpp"

namespace sapwood {

inline constexpr int skyline_points = 2048;

// A closed, jagged line by midpoint displacement, with heights from 0 to 1. It goes once round the horizon.
// `roughness` is the share of its displacement that each halving keeps.
std::vector<float> make_skyline(Key key, float roughness);

}  // namespace sapwood
