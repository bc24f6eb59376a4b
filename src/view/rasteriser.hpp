#pragma once

#include "view/projection.hpp"

namespace sapwood {

// Rasterises ScreenLines on the CPU into a band of rows, compositing them front to back. Round profiles come out as the
// GPU draws them; leaves are simplified to pointed ovals.
class Rasteriser {
public:
    Rasteriser(int width, int top, int bottom);

    // Composites a line behind those added so far. Returns whether enough of it shows to be noticed.
    bool add(const ScreenLine& line);

    // Writes its rows into a whole picture's pixels, premultiplied, over a premultiplied background.
    void resolve(vec4 background, std::span<Colour> picture) const;

private:
    int width_, top_, bottom_;
    int stride_;
    std::array<std::vector<float>, 3> colour_;  // premultiplied
    std::vector<float> transmittance_;          // each pixel's remaining transmittance: 1 - alpha
};

}  // namespace sapwood
