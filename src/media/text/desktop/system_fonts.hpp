#pragma once

#include "media/text/typeface.hpp"

namespace sapwood {

// A FontFinder over the fonts that are installed. They are listed once, when the first is asked for.
const Typeface* system_font_for(std::u32string_view letters, int weight);

}  // namespace sapwood
