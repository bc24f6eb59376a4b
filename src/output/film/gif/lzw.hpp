#pragma once

#include <span>
#include <string>

#include "base/colour.hpp"

namespace sapwood {

// Squared colour distance with perceptual weights. They sum to 10, so a difference of d in every channel gives 10 d^2.
inline int colour_error(Colour a, Colour b) {
    const int red = a.r - b.r, green = a.g - b.g, blue = a.b - b.b;
    return 3 * red * red + 5 * green * green + 2 * blue * blue;
}

// A pixel's true colour, and the palette entries that are acceptable for it.
struct TolerantPixel {
    Colour wanted;
    std::uint16_t error = 0;  // tolerance: any entry whose colour_error is below this is acceptable
    std::uint8_t index = 0;   // the best entry, which is always acceptable
    bool clear = false;       // whether clear_index is acceptable too
};

// Lossy LZW for GIF: each step emits the longest dictionary string whose entries are all acceptable. Returns the stream
// of codes, which start at 9 bits, and sets each pixel's index to the one that was encoded.
std::string compress_lossy(std::span<TolerantPixel> pixels, std::span<const Colour> palette);

}  // namespace sapwood
