#pragma once

#include <fmt/format.h>

#include "base/random.hpp"

namespace sapwood {

// Living wood is spelled differently, so that a branch in an old file is known to be of the released tree.
inline constexpr std::string_view living_wood_prefix = "wood-";

// A segment's key, as [[cuts]] and [[ties]] take it.
inline std::string branch_name(Key key, bool of_living_wood) {
    return fmt::format("{}{:016x}", of_living_wood ? living_wood_prefix : "", key);
}

}  // namespace sapwood
