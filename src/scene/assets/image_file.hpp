#pragma once

#include <string_view>

#include "base/bitmap.hpp"

namespace sapwood {

// Whether the bytes start with a PNG or JPEG signature.
bool is_image(std::string_view bytes);

// A PNG or JPEG of any depth and colour type, turned as its EXIF data asks, and no larger than `longest_side`. What is
// damaged or too large is refused before it is decoded.
Bitmap decode_image(std::string_view bytes, int longest_side);

}  // namespace sapwood
