#pragma once

#include <string_view>

namespace sapwood {

enum class Font { regular, bold, icons };

// The bytes of a font that is built into the program.
std::string_view font_file(Font font);

}  // namespace sapwood
