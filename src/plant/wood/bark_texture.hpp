#pragma once

#include <vector>

#include "base/colour.hpp"

namespace sapwood {

inline constexpr int bark_side = 256;

// It tiles, with x round the limb and y along it. Red is the height of the relief, green and blue its slopes in x and
// y, and alpha a field of flat blotches from which scars are cut.
std::vector<Colour> draw_bark();

}  // namespace sapwood
