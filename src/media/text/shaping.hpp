#pragma once

#include <functional>

#include "media/text/typeface.hpp"

namespace sapwood {

// Finds a further font that has the first of these letters, and as many of the others as it can. Null if none has.
using FontFinder = std::function<const Typeface*(std::u32string_view letters, int weight)>;

// Splits the text into runs of one direction, script and font, orders them by Unicode's bidirectional algorithm, and
// shapes each with HarfBuzz.
Line shape_line(std::u32string_view text, const Type& type, Ink ink, float left, const FontFinder& find_font);

}  // namespace sapwood
