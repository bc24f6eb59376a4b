#include "scene/assets/word.hpp"

#include "base/errors.hpp"
#include "scene/assets/accents.hpp"
#include "scene/assets/fonts.hpp"
#include "scene/assets/typeface.hpp"
#include "scene/files/text.hpp"
#include "scene/limits.hpp"

namespace sapwood {
namespace {

constexpr int em = 96;                 // pixels
constexpr int tracking = em / 8;       // leaves need room between the letters
constexpr int boldening = 1;           // pixels added round each stroke, to make room for leaves
constexpr std::size_t short_line = 9;  // letters

std::vector<std::u32string> lines_of(const std::u32string& text) {
    const std::size_t wanted = std::max(short_line, static_cast<std::size_t>(3 * std::sqrt(text.size())));
    std::vector<std::u32string> lines;
    for (std::size_t at = 0; (at = text.find_first_not_of(U' ', at)) != text.npos;) {
        const std::u32string word = text.substr(at, text.find(U' ', at) - at);
        if (lines.empty() || lines.back().size() + 1 + word.size() > wanted)
            lines.push_back(word);
        else
            lines.back() += U' ' + word;
        at += word.size();
    }
    return lines;
}

struct Letter {
    Typeface::Glyph glyph;
    ivec2 corner, size;
};

std::vector<Letter> set_line(const Typeface& face, const std::u32string& line, int baseline) {
    std::vector<Letter> letters;
    int pen = 0;
    for (const char32_t code : line) {
        if (code >= 0xfe00 && code <= 0xfe0f) continue;  // a variation selector has no glyph
        const Typeface::Glyph glyph = face.glyph(code);
        if (glyph.number == 0 && code != U' ') {
            std::string name;
            append_utf8(name, code);
            refuse("the font has no '{}' (U+{:04X}); set crown.font to one that has", name,
                   static_cast<unsigned>(code));
        }
        Letter letter{glyph, ivec2(pen, baseline) + glyph.low, glyph.high - glyph.low};
        if (code >= 0x300 && code < 0x370 && !letters.empty()) {  // a combining accent that was not composed
            const Letter& base = letters.back();
            letter.corner.x = base.corner.x + (base.size.x - letter.size.x) / 2;
            if (glyph.high.y < 0) letter.corner.y = base.corner.y - letter.size.y - em / 14;
        } else {
            pen += glyph.advance + tracking;
        }
        letters.push_back(letter);
    }
    for (Letter& letter : letters) letter.corner.x -= pen / 2;
    return letters;
}

void dilate_at(Bitmap& page, ivec2 centre) {
    for_each_pixel(ivec2(2 * boldening + 1), [&](ivec2 step) {
        if (glm::length(vec2(step - boldening)) < boldening + 0.5f) page[centre + step - boldening].a = 255;
    });
}

}  // namespace

Bitmap draw_word(std::string_view text, std::string_view font) {
    const std::u32string codes = with_accents_joined(from_utf8(text).value_or(U""));
    if (std::ssize(codes) > limit::letters) refuse("it has {} letters; the limit is {}", codes.size(), limit::letters);
    const Typeface face(font.empty() ? font_file(Font::bold) : font, em);
    std::vector<Letter> letters;
    for (int baseline = 0; const std::u32string& line : lines_of(codes))
        std::ranges::copy(set_line(face, line, baseline += em * 6 / 5), std::back_inserter(letters));

    ivec2 low(0), high(0);
    for (const Letter& letter : letters)
        low = glm::min(low, letter.corner), high = glm::max(high, letter.corner + letter.size);
    Bitmap page(high - low + 2 * boldening);
    for (const Letter& letter : letters) {
        const std::vector<std::uint8_t> ink = face.draw(letter.glyph);
        for_each_pixel(letter.size, [&](ivec2 at) {
            if (ink[at.y * letter.size.x + at.x] > 127) dilate_at(page, letter.corner - low + at + boldening);
        });
    }
    page = cropped(page);
    while (std::ssize(page.pixels) > limit::carried_pixels) page = resized(page, glm::max(page.size * 3 / 4, 1));
    page = cropped(page);
    if (page.pixels.empty()) refuse("none of its letters can be seen");
    for (Colour& pixel : page.pixels) pixel = {0, 0, 0, to_byte(pixel.a > 127)};
    return page;
}

}  // namespace sapwood
