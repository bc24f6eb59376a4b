#include "media/text/shaping.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <span>

#include <unicode/ubidi.h>
#include <unicode/utf16.h>

#include "base/errors.hpp"

namespace sapwood {
namespace {

using Buffer = Owned<hb_buffer_t, hb_buffer_destroy>;

struct Run {
    std::size_t start = 0, length = 0;
    UBiDiLevel level = 0;  // odd for right to left
    hb_script_t script = HB_SCRIPT_COMMON;
    const Typeface* face = nullptr;
};

int weight_of(Font font) { return font == Font::bold ? Typeface::bold_weight : Typeface::regular_weight; }

const Typeface& built_in(Font font) {
    thread_local const Typeface regular(font_file(Font::regular), Typeface::regular_weight),
        bold(font_file(Font::bold), Typeface::bold_weight);
    return font == Font::bold ? bold : regular;
}

// Tracking would break the joins of Arabic, the headline of Devanagari, and their like.
bool letters_stand_apart(hb_script_t script) {
    constexpr std::array scripts{HB_SCRIPT_COMMON,   HB_SCRIPT_LATIN,    HB_SCRIPT_GREEK,    HB_SCRIPT_CYRILLIC,
                                 HB_SCRIPT_ARMENIAN, HB_SCRIPT_GEORGIAN, HB_SCRIPT_HEBREW,   HB_SCRIPT_ETHIOPIC,
                                 HB_SCRIPT_HAN,      HB_SCRIPT_HIRAGANA, HB_SCRIPT_KATAKANA, HB_SCRIPT_HANGUL};
    return std::ranges::count(scripts, script) > 0;
}

Buffer shaped(std::u32string_view text, const Run& run, std::span<const hb_feature_t> features = {}) {
    Buffer buffer(hb_buffer_create());
    hb_buffer_add_utf32(buffer.get(), reinterpret_cast<const std::uint32_t*>(text.data()),
                        static_cast<int>(text.size()), run.start, static_cast<int>(run.length));
    hb_buffer_set_direction(buffer.get(), run.level % 2 == 1 ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
    hb_buffer_set_script(buffer.get(), run.script);
    hb_shape(run.face->shaper(), buffer.get(), features.data(), features.size());
    return buffer;
}

std::span<const hb_glyph_info_t> glyphs_in(const Buffer& buffer) {
    return {hb_buffer_get_glyph_infos(buffer.get(), nullptr), hb_buffer_get_length(buffer.get())};
}

// Shaping decides, since a font may make a letter out of its parts, and needs no glyph for a joiner.
bool can_set(const Typeface& face, std::u32string_view letter) {
    if (hb_codepoint_t glyph = 0; letter.size() == 1 && hb_font_get_nominal_glyph(face.shaper(), letter[0], &glyph))
        return true;
    const Buffer buffer = shaped(letter, {.length = letter.size(), .face = &face});
    return std::ranges::count(glyphs_in(buffer), 0U, &hb_glyph_info_t::codepoint) == 0;
}

// The first letter, with the marks and joiners that follow it.
std::u32string_view first_letter(std::u32string_view text) {
    const auto belongs = [](char32_t code) {
        const auto category = hb_unicode_general_category(hb_unicode_funcs_get_default(), code);
        return code == 0x200c || code == 0x200d ||
               (category >= HB_UNICODE_GENERAL_CATEGORY_SPACING_MARK &&
                category <= HB_UNICODE_GENERAL_CATEGORY_NON_SPACING_MARK);
    };
    return {text.begin(), std::find_if_not(text.begin() + 1, text.end(), belongs)};
}

// Each code point's embedding level. The first letter that has a direction gives the line's.
std::vector<UBiDiLevel> levels_of(std::u32string_view text) {
    std::u16string units;
    for (const char32_t code : text) {
        if (code > 0xffff) units += U16_LEAD(code);
        units += code > 0xffff ? U16_TRAIL(code) : static_cast<char16_t>(code);
    }
    const Owned<UBiDi, ubidi_close> paragraph(ubidi_open());
    UErrorCode error = U_ZERO_ERROR;
    ubidi_setPara(paragraph.get(), units.data(), static_cast<int>(units.size()), UBIDI_DEFAULT_LTR, nullptr, &error);
    std::vector<UBiDiLevel> levels;
    for (int unit = 0; unit < std::ssize(units); ++unit)
        if (!U16_IS_TRAIL(units[unit])) levels.push_back(ubidi_getLevelAt(paragraph.get(), unit));
    return levels;
}

// In the order of the text. Spaces, digits and punctuation go with the script before them.
std::vector<Run> runs_of(std::u32string_view text, std::vector<const Typeface*> faces, int weight,
                         const FontFinder& find_font) {
    const std::vector<UBiDiLevel> levels = levels_of(text);
    const auto face_for = [&](std::u32string_view rest) {
        for (const Typeface* face : faces)
            if (can_set(*face, first_letter(rest))) return face;
        const Typeface* found = find_font ? find_font(rest, weight) : nullptr;
        return found ? faces.emplace_back(found) : faces.front();
    };
    std::vector<Run> runs;
    for (std::size_t at = 0; at < text.size(); at = runs.back().start + runs.back().length) {
        Run run{at, first_letter(text.substr(at)).size(), levels[at],
                hb_unicode_script(hb_unicode_funcs_get_default(), text[at]), face_for(text.substr(at))};
        if (run.script == HB_SCRIPT_COMMON || run.script == HB_SCRIPT_INHERITED)
            run.script = runs.empty() ? HB_SCRIPT_COMMON : runs.back().script;
        if (!runs.empty() && runs.back().level == run.level && runs.back().script == run.script &&
            runs.back().face == run.face)
            runs.back().length += run.length;
        else
            runs.push_back(run);
    }
    return runs;
}

std::vector<Run> from_left_to_right(const std::vector<Run>& runs) {
    std::vector<UBiDiLevel> levels(runs.size());
    std::ranges::transform(runs, levels.begin(), &Run::level);
    std::vector<std::int32_t> order(runs.size());
    ubidi_reorderVisual(levels.data(), static_cast<int>(levels.size()), order.data());
    std::vector<Run> ordered(runs.size());
    std::ranges::transform(order, ordered.begin(), [&](int run) { return runs[run]; });
    return ordered;
}

void append_run(Line& line, std::u32string_view text, const Run& run, const Type& type, Ink ink, float left) {
    constexpr std::array<hb_feature_t, 2> no_ligatures{
        {{HB_TAG('l', 'i', 'g', 'a'), 0, 0, ~0U}, {HB_TAG('c', 'a', 'l', 't'), 0, 0, ~0U}}};
    const float tracking = letters_stand_apart(run.script) ? type.tracking : 0,
                scale = type.em / run.face->units_per_em();
    const Buffer buffer = shaped(text, run, std::span(no_ligatures).first(tracking > 0 ? no_ligatures.size() : 0));
    const std::span<const hb_glyph_info_t> glyphs = glyphs_in(buffer);
    const hb_glyph_position_t* places = hb_buffer_get_glyph_positions(buffer.get(), nullptr);
    for (std::size_t i = 0; i < glyphs.size(); ++i) {
        const vec3 moves = vec3(places[i].x_offset, places[i].y_offset, places[i].x_advance) * scale;
        if (glm::length(moves) > 16 * type.em || i > 32 * run.length) refuse("the font is damaged");
        if (glyphs[i].codepoint == 0) {
            const std::u32string_view letter = first_letter(text.substr(glyphs[i].cluster));
            const auto lacking = std::ranges::find_if_not(letter, [&](char32_t code) {
                return can_set(*run.face, {&code, 1});
            });
            line.lacking += lacking == letter.end() ? letter.front() : *lacking;
        }
        if (ink == Ink::with)
            line.glyphs.push_back(
                run.face->draw(glyphs[i].codepoint, type.em, {left + line.width + moves.x, -moves.y}));
        line.width += moves.z + (i + 1 == glyphs.size() || glyphs[i + 1].cluster != glyphs[i].cluster ? tracking : 0);
    }
}

}  // namespace

Line shape_line(std::u32string_view text, const Type& type, Ink ink, float left, const FontFinder& find_font) {
    std::optional<Typeface> own;
    std::vector<const Typeface*> faces{&built_in(type.font)};
    if (!type.file.empty()) faces.insert(faces.begin(), &own.emplace(type.file, weight_of(type.font)));
    Line line;
    for (const Run& run : from_left_to_right(runs_of(text, faces, weight_of(type.font), find_font)))
        append_run(line, text, run, type, ink, left);
    return line;
}

}  // namespace sapwood
