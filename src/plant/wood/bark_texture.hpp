#pragma once

#include <vector>

#include "plant/look.hpp"

namespace sapwood {

inline constexpr int bark_side = 256;

// It tiles, with x round the limb and y along it. Red is the height of the relief, green and blue its slopes in x and
// y, and alpha a field of flat blotches from which scars are cut.
std::vector<Colour> draw_bark();

// For wood with a user's image: a texture of the same layout, with the image's dark parts as the furrows; and the image
// as tint_texel encodes it.
std::vector<Colour> draw_bark_relief(const Wood& wood);
std::vector<Colour> draw_bark_tints(const Wood& wood);

}  // namespace sapwood
