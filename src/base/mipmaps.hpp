#pragma once

#include <vector>

#include "base/colour.hpp"

namespace sapwood {

// Square images, each half the side of the one before.
using Mipmaps = std::vector<std::vector<Colour>>;

// For an alpha-blended texture. Red and blue come from the most opaque of each four texels, because averaging would
// flatten their variation.
Mipmaps blended_mipmaps(std::vector<Colour> texels, int side);

// The same for a texture that is alpha-tested at 0.5. Every level keeps the same alpha coverage, or distant crowns
// would lose their leaves.
Mipmaps cutout_mipmaps(std::vector<Colour> texels, int side);

}  // namespace sapwood
