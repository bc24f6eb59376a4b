#pragma once

#include <string_view>

#include "view/overlay/overlay.hpp"

// An overlay's text in the built-in fonts. That text is UTF-8.
namespace sapwood {

float width_of(const Overlay::Label& label);

// Word-wraps a label to `width`, giving one label for each line.
std::vector<Overlay::Label> wrapped(const Overlay::Label& label, float width);

// One letter's coverage bitmap, top row first.
struct Glyph {
    ivec2 corner{0}, size{0};
    std::vector<std::uint8_t> coverage;
};

std::vector<Glyph> glyphs_of(const Overlay::Label& label);

}  // namespace sapwood
