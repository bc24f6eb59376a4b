#include "viewer/ui/foreign_letters.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "base/errors.hpp"
#include "base/utf8.hpp"
#include "media/text/line.hpp"
#include "viewer/ui/imgui_bridge.hpp"

namespace sapwood::ui {
namespace {

// Words get codes from Unicode's private use area, below those of the icons.
constexpr char32_t first_word = 0xe000, first_icon = 0xf000, end_of_private_use = 0xf900;
constexpr std::size_t longest_word = 24, most_learnt = 1500;

struct {
    std::map<std::u32string, char32_t, std::less<>> codes;  // of what has been met
    bool are_new = false;
} learnt;

// Combining accents; the scripts from Hebrew to those of South-East Asia; and what Dear ImGui's 16 bits cannot hold.
bool needs_shaping(char32_t code) {
    return (code >= 0x300 && code < 0x370) || (code >= 0x590 && code < 0x1d00) || code == 0x200c || code == 0x200d ||
           (code >= 0xfb1d && code < 0xff00) || code > 0xffff;
}

char32_t code_for(std::u32string_view letters) {
    if (const auto known = learnt.codes.find(letters); known != learnt.codes.end()) return known->second;
    const bool is_letter = letters.size() == 1 && letters[0] <= 0xffff;
    if (is_letter && (letters[0] < 0x100 || (letters[0] >= first_word && letters[0] < end_of_private_use) ||
                      bridge::has_glyph(letters[0])))
        return letters[0];
    learnt.are_new = true;
    return learnt.codes[std::u32string(letters)] =
               is_letter ? letters[0]
                         : first_word + static_cast<char32_t>(learnt.codes.size() % (first_icon - first_word));
}

// The length of what must be shaped as one, from the start of a text. Spaces inside it belong to it, or words that read
// from the right would stand in the wrong order.
std::size_t length_of_word(std::u32string_view text) {
    const bool is_accented = text.size() > 1 && text[1] >= 0x300 && text[1] < 0x370;
    if (!needs_shaping(text[0]) && !is_accented) return 1;
    std::size_t length = 1;
    for (std::size_t i = 1; i < std::min(text.size(), longest_word) && (needs_shaping(text[i]) || text[i] == U' '); ++i)
        if (text[i] != U' ') length = i + 1;
    return length;
}

bridge::DrawnGlyph draw_as_one(std::u32string_view letters, Font font, float size) {
    Line line;
    try {
        line = set_line(letters, {size / ems_in_a_line, font});
    } catch (const InputError&) {  // a damaged font of the system's leaves a gap
    }
    ivec2 low, high;
    std::tie(low, high) = bounds_of(line.glyphs, {ivec2(0), ivec2(1)});
    Bitmap bitmap(high - low, {255, 255, 255, 0});
    for (const Glyph& glyph : line.glyphs)
        for_each_pixel(glyph.size, [&](ivec2 at) {
            std::uint8_t& alpha = bitmap[glyph.corner - low + at].a;
            alpha = static_cast<std::uint8_t>(std::min(255, alpha + glyph.coverage[at.y * glyph.size.x + at.x]));
        });
    return {.bitmap = bitmap, .corner = vec2(low) + vec2(0, std::round(0.8f * size)), .advance = line.width};
}

}  // namespace

std::string shown(std::string_view text) {
    if (std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; })) return std::string(text);
    const auto codes = from_utf8(text);
    if (!codes) return std::string(text);
    std::string result;
    for (std::u32string_view rest = *codes; !rest.empty(); rest.remove_prefix(length_of_word(rest)))
        append_utf8(result, code_for(rest.substr(0, length_of_word(rest))));
    return result;
}

void learn_letters(std::string_view text) {
    for (const char32_t code : from_utf8(text).value_or(U"")) code_for({&code, 1});
}

bool has_new_letters() { return learnt.are_new; }

void add_foreign_letters(ImFont* regular, ImFont* bold, float size) {
    if (learnt.codes.size() > most_learnt) learnt.codes.clear();  // those in sight are met again at once
    learnt.are_new = false;
    std::vector<bridge::DrawnGlyph> glyphs;
    for (const auto& [letters, code] : learnt.codes)
        for (ImFont* font : {regular, bold}) {
            glyphs.push_back(draw_as_one(letters, font == bold ? Font::bold : Font::regular, size));
            glyphs.back().font = font;
            glyphs.back().code = static_cast<ImWchar>(code);
        }
    bridge::finish_fonts(glyphs);
}

}  // namespace sapwood::ui
