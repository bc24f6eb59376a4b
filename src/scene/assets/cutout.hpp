#pragma once

#include "base/bitmap.hpp"

// Reduces a user's image to what a scene uses of it. Each refuses an image that has nothing to use.
namespace sapwood {

// Black where the shape is and clear elsewhere, cropped. The shape is what is opaque, or else what differs from the
// background.
Bitmap silhouette_of(const Bitmap& image);

// A leaf, cropped. An image with transparency keeps its own alpha. Otherwise the background is removed, holes are
// filled, and the largest connected component is kept.
Bitmap leaf_of(const Bitmap& image);

inline constexpr int bark_image_side = 256;

// Square and opaque, and blended at its edges so that it tiles.
Bitmap bark_of(const Bitmap& image);

}  // namespace sapwood
