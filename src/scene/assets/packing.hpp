#pragma once

#include "base/asset.hpp"

// A bitmap as a scene file carries it: base64 of zlib. Inside are the width and height, in two bytes each with the high
// one first, and then all red, green, blue and alpha bytes in turn, each less the one before it.
namespace sapwood {

Asset::Contents packed(Bitmap bitmap);

// Refuses what is damaged or too large.
Asset::Contents unpacked(std::string_view letters);

}  // namespace sapwood
