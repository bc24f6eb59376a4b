#pragma once

#include <string>

namespace sapwood {

// Replaces each Latin, Greek or Cyrillic letter and its combining accents with the precomposed letter, if there is one.
std::u32string with_accents_joined(std::u32string_view text);

}  // namespace sapwood
