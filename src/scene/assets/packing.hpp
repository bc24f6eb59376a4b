#pragma once

#include "base/asset.hpp"

// A bitmap as a scene file embeds it: zlib data in base64url. The data is the width and height, as big-endian 16-bit
// numbers, and then the red, green, blue and alpha planes, delta-coded byte by byte.
namespace sapwood {

Asset::Contents packed(Bitmap bitmap);

// Refuses what is damaged or too large.
Asset::Contents unpacked(std::string_view letters);

}  // namespace sapwood
