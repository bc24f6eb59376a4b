#include "scene/assets/word.hpp"

#include <array>

#include "base/errors.hpp"

#define STBTT_STATIC
#define STB_TRUETYPE_IMPLEMENTATION
#define STBTT_assert(holds) ((holds) ? void() : sapwood::refuse("its font is damaged"))
#include <stb_truetype.h>

#include "scene/files/png_chunk.hpp"
#include "scene/files/text.hpp"
#include "scene/limits.hpp"
#include "view/overlay/lettering.hpp"

namespace sapwood {
namespace {

constexpr int em = 96;                 // pixels
constexpr int tracking = em / 8;       // leaves need room between the letters
constexpr int boldening = 1;           // pixels; they need room in them too
constexpr std::size_t short_line = 9;  // letters

// A collection's first font will do.
std::size_t start_of(std::string_view font) { return font.starts_with("ttcf") ? number_at(font, 12, 4) : 0; }

std::uint32_t checksum_of(std::string_view table) {
    std::uint32_t sum = 0;
    for (std::size_t i = 0; i < table.size(); ++i)
        sum += std::uint32_t{static_cast<std::uint8_t>(table[i])} << (24 - i % 4 * 8);
    return sum;
}

stbtt_fontinfo face_of(std::string_view font) {
    stbtt_fontinfo face;
    if (!stbtt_InitFont(&face, reinterpret_cast<const unsigned char*>(font.data()), static_cast<int>(start_of(font))))
        refuse("it has no outlines that can be read; try a plain .ttf or .otf");
    return face;
}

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
    int glyph;
    ivec2 corner, size;
};

std::vector<Letter> set_line(const stbtt_fontinfo& face, float scale, const std::u32string& line, int baseline) {
    std::vector<Letter> letters;
    int pen = 0;
    for (const char32_t code : line) {
        if (code >= 0xfe00 && code <= 0xfe0f) continue;  // it only asks for an emoji's style
        const int glyph = stbtt_FindGlyphIndex(&face, static_cast<int>(code));
        if (glyph == 0 && code != U' ') {
            std::string name;
            append_utf8(name, code);
            refuse("the font has no '{}' (U+{:04X}); set crown.font to one that has", name,
                   static_cast<unsigned>(code));
        }
        ivec2 low(0), high(0);
        int advance = 0;
        if (code != U' ') stbtt_GetGlyphBitmapBox(&face, glyph, scale, scale, &low.x, &low.y, &high.x, &high.y);
        stbtt_GetGlyphHMetrics(&face, glyph, &advance, nullptr);
        const int width = static_cast<int>(scale * static_cast<float>(advance));
        STBTT_assert(std::max({-low.x, -low.y, high.x, high.y, std::abs(width)}) < 8 * em && low.x <= high.x &&
                     low.y <= high.y);
        Letter letter{glyph, ivec2(pen, baseline) + low, high - low};
        if (code >= 0x300 && code < 0x370 && !letters.empty()) {  // an accent that was typed after its letter
            const Letter& base = letters.back();
            letter.corner.x = base.corner.x + (base.size.x - letter.size.x) / 2;
            if (high.y < 0) letter.corner.y = base.corner.y - letter.size.y - em / 14;
        } else {
            pen += width + tracking;
        }
        letters.push_back(letter);
    }
    for (Letter& letter : letters) letter.corner.x -= pen / 2;
    return letters;
}

void dab(Bitmap& page, ivec2 centre) {
    each_place(ivec2(2 * boldening + 1), [&](ivec2 step) {
        if (glm::length(vec2(step - boldening)) < boldening + 0.5f) page[centre + step - boldening].a = 255;
    });
}

}  // namespace

bool is_font(std::string_view bytes) {
    constexpr std::array<std::string_view, 4> marks{{{"\0\1\0\0", 4}, "OTTO", "true", "ttcf"}};
    return std::ranges::count(marks, bytes.substr(0, 4)) > 0;
}

// stb_truetype trusts what it reads, so the tables that it follows must be there and as their maker left them.
void check_font(std::string_view font) {
    constexpr std::array<std::string_view, 7> followed{"cmap", "glyf", "loca", "CFF ", "hmtx", "hhea", "maxp"};
    if (!is_font(font)) refuse("it is not a TrueType or OpenType font");
    const std::size_t start = std::min(start_of(font), font.size()), tables = number_at(font, start + 4, 2);
    if (tables == 0 || start + 12 + 16 * tables > font.size()) refuse("it is cut short");
    for (std::size_t table = 0; table < tables; ++table) {
        const std::string_view entry = font.substr(start + 12 + 16 * table, 16);
        const std::size_t at = number_at(entry, 8, 4), size = number_at(entry, 12, 4);
        if (at > font.size() || size > font.size() - at) refuse("it is cut short");
        const std::string_view name = entry.substr(0, 4);
        const bool altered = size == 0 || checksum_of(font.substr(at, size)) != number_at(entry, 4, 4);
        if ((altered && std::ranges::count(followed, name) > 0) || (name == "head" && size < 54))
            refuse("it is damaged, in its table '{}'", name);
    }
    face_of(font);
}

Bitmap draw_word(std::string_view text, std::string_view font) {
    const std::u32string codes = from_utf8(text).value_or(U"");
    if (std::ssize(codes) > limit::letters) refuse("it has {} letters; the limit is {}", codes.size(), limit::letters);
    const stbtt_fontinfo face = face_of(font.empty() ? font_file(Font::bold) : font);
    const float scale = stbtt_ScaleForMappingEmToPixels(&face, em);
    STBTT_assert(scale > 0 && scale <= 6);
    std::vector<Letter> letters;
    for (int baseline = 0; const std::u32string& line : lines_of(codes))
        std::ranges::copy(set_line(face, scale, line, baseline += em * 6 / 5), std::back_inserter(letters));

    ivec2 low(0), high(0);
    for (const Letter& letter : letters)
        low = glm::min(low, letter.corner), high = glm::max(high, letter.corner + letter.size);
    Bitmap page(high - low + 2 * boldening);
    for (const Letter& letter : letters) {
        std::vector<std::uint8_t> ink(static_cast<std::size_t>(letter.size.x) * letter.size.y);
        if (ink.empty()) continue;
        stbtt_MakeGlyphBitmap(&face, ink.data(), letter.size.x, letter.size.y, letter.size.x, scale, scale,
                              letter.glyph);
        each_place(letter.size, [&](ivec2 at) {
            if (ink[at.y * letter.size.x + at.x] > 127) dab(page, letter.corner - low + at + boldening);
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
