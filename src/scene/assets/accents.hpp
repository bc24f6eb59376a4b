#pragma once

#include <string>

namespace sapwood {

// Joins each Latin, Greek or Cyrillic letter with the accents typed after it, where Unicode has one letter for both.
std::u32string with_accents_joined(std::u32string_view text);

}  // namespace sapwood
