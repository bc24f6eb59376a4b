#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "base/geometry.hpp"

namespace sapwood {

// Whether the bytes start with a TrueType or OpenType signature.
bool is_font(std::string_view bytes);

// Refuses what is not a whole TrueType or OpenType font, by its checksums.
void check_font(std::string_view font);

// A font at one size. The bytes may be untrusted: a font whose offsets point out of bounds is refused.
class Typeface {
public:
    // In pixels, with y down from the baseline.
    struct Glyph {
        int number = 0;  // 0 where the font has none
        ivec2 low{0}, high{0};
        int advance = 0;
    };

    Typeface(std::string_view font, int pixels_per_em);
    ~Typeface();

    Glyph glyph(char32_t code) const;

    // Its coverage, row by row, from `low` to `high`.
    std::vector<std::uint8_t> draw(const Glyph& glyph) const;

private:
    struct Face;
    std::unique_ptr<Face> face_;
};

}  // namespace sapwood
