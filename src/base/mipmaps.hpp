#pragma once

#include <vector>

#include "base/colour.hpp"

namespace sapwood {

// Square images, each half the side of the one before.
using Mipmaps = std::vector<std::vector<Colour>>;

// For an image that is blended by its alpha. Red and blue are picked rather than averaged, so they keep their spread.
Mipmaps blended_mipmaps(std::vector<Colour> texels, int side);

// The same for one that is cut out where its alpha is under a half. Every level covers the same share, or far crowns
// would go bald.
Mipmaps cutout_mipmaps(std::vector<Colour> texels, int side);

}  // namespace sapwood
