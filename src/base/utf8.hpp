#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace sapwood {

inline bool is_surrogate(char32_t code) { return code >= 0xd800 && code < 0xe000; }

// Nothing if the bytes are not UTF-8.
std::optional<std::u32string> from_utf8(std::string_view bytes);

void append_utf8(std::string& text, char32_t code);
std::string to_utf8(std::u32string_view codes);

}  // namespace sapwood
