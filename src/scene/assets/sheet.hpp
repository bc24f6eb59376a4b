#pragma once

#include <optional>

#include "base/bitmap.hpp"

namespace sapwood {

// Finds a sheet of pale paper that fills part of a photograph and has something on it. Returns the photograph as if the
// sheet filled all of it and were evenly lit. Nothing if there is no such sheet.
std::optional<Bitmap> on_endless_sheet(const Bitmap& photograph);

}  // namespace sapwood
