#pragma once

#include <string_view>

#include "media/text/line.hpp"
#include "view/overlay/overlay.hpp"

// An overlay's text, which is UTF-8.
namespace sapwood {

float width_of(const Overlay::Label& label);

// Word-wraps a label to `width`, giving one label for each line.
std::vector<Overlay::Label> wrapped(const Overlay::Label& label, float width);

// Placed in the picture.
std::vector<Glyph> glyphs_of(const Overlay::Label& label);

}  // namespace sapwood
