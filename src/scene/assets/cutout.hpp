#pragma once

#include "base/bitmap.hpp"

// Reduces a user's image to what a scene uses of it. Each refuses an image that has nothing to use.
namespace sapwood {

// Black where the shape is and clear elsewhere, cropped. The shape is what is opaque, or else what differs from the
// background.
Bitmap silhouette_of(const Bitmap& image);

// The largest thing in it, cut out in the same way and cropped. What it encloses stays, unless that is clear.
Bitmap leaf_of(const Bitmap& image);

inline constexpr int bark_image_side = 256;

// Square and opaque, and blended at its edges so that it tiles.
Bitmap bark_of(const Bitmap& image);

}  // namespace sapwood
