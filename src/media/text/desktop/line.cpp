#include "media/text/line.hpp"

#include <algorithm>
#include <array>

#include "base/bytes.hpp"
#include "base/errors.hpp"
#include "media/file_kind.hpp"
#include "media/text/desktop/system_fonts.hpp"
#include "media/text/shaping.hpp"

namespace sapwood {
namespace {

std::uint32_t checksum_of(std::string_view table) {
    std::uint32_t sum = 0;
    for (std::size_t i = 0; i < table.size(); ++i)
        sum += std::uint32_t{static_cast<std::uint8_t>(table[i])} << (24 - i % 4 * 8);
    return sum;
}

// FreeType passes over a table that is cut off, and draws a damaged one as best it can.
void check_tables(std::string_view font) {
    constexpr std::array<std::string_view, 8> needed{"cmap", "glyf", "loca", "CFF ", "CFF2", "hmtx", "hhea", "maxp"};
    const std::size_t start = std::min(font.starts_with("ttcf") ? number_at(font, 12, 4) : 0, font.size());
    const std::size_t count = number_at(font, start + 4, 2);
    if (count == 0 || start + 12 + 16 * count > font.size()) refuse("it is cut short");
    for (std::size_t table = 0; table < count; ++table) {
        const std::string_view entry = font.substr(start + 12 + 16 * table, 16), name = entry.substr(0, 4);
        const std::size_t at = number_at(entry, 8, 4), size = number_at(entry, 12, 4);
        if (at > font.size() || size > font.size() - at) refuse("it is cut short");
        if (std::ranges::count(needed, name) > 0 && checksum_of(font.substr(at, size)) != number_at(entry, 4, 4))
            refuse("it is damaged, in its table '{}'", name);
    }
}

}  // namespace

Line set_line(std::u32string_view text, const Type& type, Ink ink, float left) {
    return shape_line(text, type, ink, left, system_font_for);
}

void check_font(std::string_view bytes) {
    if (!is_font(bytes)) refuse_kind(bytes, "a TrueType, OpenType or WOFF font");
    if (!bytes.starts_with("wOF"))
        check_tables(bytes);
    else if (bytes.size() < std::max<std::size_t>(number_at(bytes, 8, 4), 12))
        refuse("it is cut short");
    const Typeface opened(bytes, Typeface::bold_weight);
}

}  // namespace sapwood
