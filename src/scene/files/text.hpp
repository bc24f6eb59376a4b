#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace sapwood {

// A text file as UTF-8 with \n line ends. It may be UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark.
std::string decode_text(std::string_view bytes);

// Nothing if the bytes are not UTF-8.
std::optional<std::u32string> from_utf8(std::string_view bytes);
void append_utf8(std::string& text, char32_t code);

}  // namespace sapwood
