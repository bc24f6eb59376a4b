// To stay small, the page shapes only the built-in fonts. The browser sets any other line: see src/web/lettering.js.
#include "media/text/line.hpp"

#include <emscripten/val.h>

#include "base/bytes.hpp"
#include "base/errors.hpp"
#include "base/utf8.hpp"
#include "media/file_kind.hpp"
#include "media/text/shaping.hpp"

namespace sapwood {
namespace {

using emscripten::val;

val lettering() { return val::module_property("lettering"); }
val view_of(std::string_view bytes) { return val(emscripten::typed_memory_view(bytes.size(), unsigned_bytes(bytes))); }

}  // namespace

Line set_line(std::u32string_view text, const Type& type, Ink ink, float left) {
    if (type.file.empty())
        if (Line line = shape_line(text, type, ink, left, nullptr); line.lacking.empty()) return line;
    const auto set = lettering().call<val>("setLine", to_utf8(text), type.em, type.font == Font::bold,
                                           view_of(type.file), type.tracking);
    const auto number = [&](const char* name) { return set[name].as<int>(); };
    const Glyph whole{{number("left") + static_cast<int>(left), number("top")},
                      {number("columns"), number("rows")},
                      emscripten::convertJSArrayToNumberVector<std::uint8_t>(set["coverage"])};
    return {{whole}, set["width"].as<float>(), from_utf8(set["lacking"].as<std::string>()).value_or(U"")};
}

void check_font(std::string_view bytes) {
    if (!is_font(bytes)) refuse_kind(bytes, "a TrueType, OpenType or WOFF font");
    if (!lettering().call<bool>("has", view_of(bytes)))
        refuse("the font is damaged, or this browser cannot read its kind");
}

}  // namespace sapwood
