#pragma once

#include "base/mipmaps.hpp"
#include "plant/look.hpp"

namespace sapwood {

inline constexpr int noise_side = 256, tuft_side = 128;

// It tiles. Red is fine grain and green is broad patches; blue holds the lattice of base/noise.hpp, for clouds.
std::vector<Colour> draw_ground_noise();

// Blades of grass, rising from the first row. Green is each blade's brightness.
Mipmaps draw_grass_tuft();

// The fraction of the ground that has grass, judged from land.colour: 1 if it is green, and 0.06 if it is sandy.
float grass_cover(const Land& land);

}  // namespace sapwood
