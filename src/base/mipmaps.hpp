#pragma once

#include <vector>

#include "base/colour.hpp"

namespace sapwood {

// Square images, each half the side of the one before.
using Mipmaps = std::vector<std::vector<Colour>>;

// For an image that is cut out where its alpha is under a half. Every level covers the same share, or far crowns would
// go bald. Red is picked rather than averaged, so it can hold a random number.
Mipmaps cutout_mipmaps(std::vector<Colour> texels, int side);

}  // namespace sapwood
