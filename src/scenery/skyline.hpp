#pragma once

#include <vector>

#include "base/random.hpp"

namespace sapwood {

inline constexpr int skyline_points = 2048;

// A periodic height profile by midpoint displacement, with heights from 0 to 1. It goes once round the horizon. Each
// subdivision multiplies the displacement by `roughness`.
std::vector<float> make_skyline(Key key, float roughness);

}  // namespace sapwood
