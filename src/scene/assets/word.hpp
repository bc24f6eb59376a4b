#pragma once

#include <string_view>

#include "base/bitmap.hpp"

namespace sapwood {

// As a silhouette, on several lines if it is long. `font` has been checked, or is empty for the built-in one. A letter
// that it lacks is refused by name.
Bitmap draw_word(std::string_view text, std::string_view font);

}  // namespace sapwood
