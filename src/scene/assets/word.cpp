#include "scene/assets/word.hpp"

#include <tuple>

#include "base/errors.hpp"
#include "base/utf8.hpp"
#include "media/text/line.hpp"
#include "scene/limits.hpp"

namespace sapwood {
namespace {

constexpr int em = 96;                 // pixels
constexpr float tracking = em / 8.f;   // leaves need room between the letters
constexpr int boldening = 1;           // pixels added round each stroke, to make room for leaves
constexpr std::size_t short_line = 9;  // letters

// A shell and a one-line field make a line break hard to type, so \n stands for one too.
std::u32string with_line_breaks(std::u32string text) {
    for (std::size_t at = 0; (at = text.find(U"\\n", at)) != text.npos;) text.replace(at, 2, U"\n");
    return text;
}

// An accent that is typed after its letter does not count.
std::size_t count_letters(std::u32string_view text) {
    return std::ranges::count_if(text, [](char32_t code) { return code < 0x300 || code >= 0x370; });
}

// A text that has no line breaks of its own is broken at spaces, if it is long.
std::vector<std::u32string> lines_of(const std::u32string& text) {
    const std::size_t wanted = text.find(U'\n') != text.npos
                                   ? text.size()
                                   : std::max(short_line, static_cast<std::size_t>(3 * std::sqrt(count_letters(text))));
    std::vector<std::u32string> lines;
    for (std::size_t end = 0, at = 0; (at = text.find_first_not_of(U" \n", end)) != text.npos;) {
        const bool breaks = text.find(U'\n', end) < at;
        end = text.find_first_of(U" \n", at);
        const std::u32string word = text.substr(at, end - at);
        if (lines.empty() || breaks || count_letters(lines.back()) + 1 + count_letters(word) > wanted)
            lines.push_back(word);
        else
            lines.back() += U' ' + word;
    }
    return lines;
}

// Each line is centred, and lies a line's height below the last, or further if their letters would touch.
std::vector<Glyph> set_lines(const std::vector<std::u32string>& lines, std::string_view font) {
    std::vector<Glyph> glyphs;
    int baseline = 0, depth = 0;
    for (const std::u32string& text : lines) {
        Line line = set_line(text, {em, Font::bold, font, tracking});
        if (!line.lacking.empty())
            refuse("no font here has '{}' (U+{:04X}); install one that has, or set crown.font to its file",
                   to_utf8(line.lacking.substr(0, 1)), static_cast<unsigned>(line.lacking[0]));
        std::erase_if(line.glyphs, [](const Glyph& glyph) { return glyph.coverage.empty(); });
        if (line.glyphs.empty()) continue;
        const auto [low, high] = bounds_of(line.glyphs, {line.glyphs[0].corner, line.glyphs[0].corner});
        baseline += std::max(em * 6 / 5, depth + em / 8 - low.y);
        depth = high.y;
        for (Glyph& glyph : line.glyphs) {
            glyph.corner += ivec2(-(low.x + high.x) / 2, baseline);
            glyphs.push_back(std::move(glyph));
        }
    }
    return glyphs;
}

void dilate_at(Bitmap& page, ivec2 centre) {
    for_each_pixel(ivec2(2 * boldening + 1), [&](ivec2 step) {
        if (glm::length(vec2(step - boldening)) < boldening + 0.5f) page[centre + step - boldening].a = 255;
    });
}

}  // namespace

Bitmap draw_word(std::string_view text, std::string_view font) {
    const std::u32string codes = with_line_breaks(from_utf8(text).value_or(U""));
    const std::size_t letters = std::max(count_letters(codes), codes.size() / 4);
    if (letters > limit::letters) refuse("it has {} letters; the limit is {}", letters, limit::letters);
    const std::vector<Glyph> glyphs = set_lines(lines_of(codes), font);

    ivec2 low, high;
    std::tie(low, high) = bounds_of(glyphs, {ivec2(0), ivec2(0)});
    if (std::int64_t{high.x - low.x} * (high.y - low.y) > 1 << 25) refuse("its letters lie too far apart");
    Bitmap page(high - low + 2 * boldening);
    for (const Glyph& glyph : glyphs)
        for_each_pixel(glyph.size, [&](ivec2 at) {
            if (glyph.coverage[at.y * glyph.size.x + at.x] > 127) dilate_at(page, glyph.corner - low + at + boldening);
        });
    page = cropped(page);
    while (std::ssize(page.pixels) > limit::carried_pixels) page = resized(page, glm::max(page.size * 3 / 4, 1));
    page = cropped(page);
    if (page.pixels.empty()) refuse("none of its letters can be seen");
    for (Colour& pixel : page.pixels) pixel = {0, 0, 0, to_byte(pixel.a > 127)};
    return page;
}

}  // namespace sapwood
