#pragma once

#include <string>
#include <string_view>

namespace sapwood {

// A text file as UTF-8 with \n line ends. It may be UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark.
std::string decode_text(std::string_view bytes);

}  // namespace sapwood
