#pragma once

#include <span>
#include <string>

#include "base/colour.hpp"

namespace sapwood {

// Ten times the mean square of the channels' differences, each weighted as the eye does.
inline int colour_error(Colour a, Colour b) {
    const int red = a.r - b.r, green = a.g - b.g, blue = a.b - b.b;
    return 3 * red * red + 5 * green * green + 2 * blue * blue;
}

// The palette entries that will do for a pixel.
struct TolerantPixel {
    Colour wanted;
    std::uint16_t error = 0;  // any colour with less than this will do
    std::uint8_t index = 0;   // and this one, which is the best
    bool clear = false;       // and clear_index
};

// GIF's LZW, with a choice of pixels: of the strings in its table that will do, it takes the longest. Returns the
// stream of codes, which start at 9 bits, and sets each pixel's index to the one that it was given.
std::string compress_lossy(std::span<TolerantPixel> pixels, std::span<const Colour> palette);

}  // namespace sapwood
