#pragma once

#include "base/mipmaps.hpp"
#include "plant/look.hpp"

namespace sapwood {

inline constexpr int noise_side = 256, tuft_side = 128, billow_side = 32;
inline constexpr ivec2 sward_size{512, 128};

// It tiles. Red is fine grain and green is broad patches; blue holds the lattice of base/noise.hpp, for clouds.
std::vector<Colour> draw_ground_noise();

// Blades of grass, rising from the first row. Green is each blade's brightness.
Mipmaps draw_grass_tuft();

// A strip of meadow seen from the side, which tiles along its length, with its roots in the first row. It is
// premultiplied by its coverage, in alpha. Red is how dry a blade is, green its brightness, and blue is 1 on a flower.
std::vector<Colour> draw_sward();

// Inverted Worley noise in a cube that tiles, from which clouds are carved.
std::vector<std::uint8_t> draw_billows();

// The fraction of the ground that has grass, judged from land.colour: 1 if it is green, and 0.06 if it is sandy.
float grass_cover(const Land& land);

}  // namespace sapwood
