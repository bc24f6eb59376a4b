#pragma once

#include <string_view>

#include "base/bitmap.hpp"

namespace sapwood {

// A picture of any kind that is_image knows: upright, in sRGB, and no larger than `longest_side`. Of an animation it
// gives the first frame. What is damaged or too large is refused.
Bitmap decode_image(std::string_view bytes, int longest_side);

}  // namespace sapwood
