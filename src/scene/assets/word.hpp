#pragma once

#include <string_view>

#include "base/bitmap.hpp"

namespace sapwood {

// Rasterises text as a silhouette, on several lines if it is long. `font` has passed check_font, or is empty for the
// built-in one. A letter that no font has is an error that names it.
Bitmap draw_word(std::string_view text, std::string_view font);

}  // namespace sapwood
