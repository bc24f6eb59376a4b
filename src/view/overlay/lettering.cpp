#include "view/overlay/lettering.hpp"

#include <sstream>

#include "base/utf8.hpp"

namespace sapwood {
namespace {

Line line_of(const Overlay::Label& label, Ink ink) {
    const Type type{label.height / ems_in_a_line, label.bold ? Font::bold : Font::regular};
    return set_line(from_utf8(label.text).value_or(U"?"), type, ink, label.corner.x);
}

}  // namespace

float width_of(const Overlay::Label& label) { return line_of(label, Ink::without).width; }

std::vector<Overlay::Label> wrapped(const Overlay::Label& label, float width) {
    std::vector<Overlay::Label> lines;
    std::istringstream words(label.text);
    for (std::string word; words >> word;) {
        Overlay::Label line = lines.empty() ? label : lines.back();
        line.text += " " + word;
        if (!lines.empty() && width_of(line) <= width) {
            lines.back() = line;
            continue;
        }
        line.text = word;
        line.corner.y += lines.empty() ? 0 : 1.15f * label.height;
        lines.push_back(line);
    }
    return lines;
}

std::vector<Glyph> glyphs_of(const Overlay::Label& label) {
    std::vector<Glyph> glyphs = line_of(label, Ink::with).glyphs;
    for (Glyph& glyph : glyphs) glyph.corner.y += static_cast<int>(std::round(label.corner.y + 0.8f * label.height));
    return glyphs;
}

}  // namespace sapwood
