#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "base/geometry.hpp"
#include "media/text/fonts.hpp"

// Sets a line of text in any script and direction. Lengths are in pixels, with y down from the baseline.
namespace sapwood {

// Inter's line, from its descender to its ascender, is this many ems high.
inline constexpr float ems_in_a_line = 1.21f;

struct Type {
    float em = 16;
    Font font = Font::regular;  // a built-in one, which also gives the weight that is asked of any other
    std::string_view file;      // the bytes of a font to try before it, if any
    float tracking = 0;         // added after each letter, in scripts whose letters stand apart
};

struct Glyph {
    ivec2 corner{0}, size{0};
    std::vector<std::uint8_t> coverage;  // top row first
};

// The top left and bottom right corners of a box that holds the glyphs and the box `seed`.
inline std::pair<ivec2, ivec2> bounds_of(std::span<const Glyph> glyphs, std::pair<ivec2, ivec2> seed) {
    for (const Glyph& glyph : glyphs)
        seed = {glm::min(seed.first, glyph.corner), glm::max(seed.second, glyph.corner + glyph.size)};
    return seed;
}

struct Line {
    std::vector<Glyph> glyphs;
    float width = 0;
    std::u32string lacking;  // the letters that no font has
};

enum class Ink { without, with };

// The line starts at x = `left`. A letter that the fonts of `type` lack comes from one of the system's.
Line set_line(std::u32string_view text, const Type& type, Ink ink = Ink::with, float left = 0);

// Refuses what is not a whole font.
void check_font(std::string_view bytes);

}  // namespace sapwood
