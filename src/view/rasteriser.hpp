#pragma once

#include "view/projection.hpp"

namespace sapwood {

// Paints marks on the CPU, from near to far, into some rows of a picture. Round marks come out as the GPU draws them;
// leaves are plain pointed ovals.
class Rasteriser {
public:
    Rasteriser(int width, int top, int bottom);

    // Whether enough of it got through those in front to be seen.
    bool add(const ScreenLine& line);

    // Writes its rows into a whole picture's pixels, premultiplied, over a premultiplied background.
    void resolve(vec4 background, std::span<Colour> picture) const;

private:
    int width_, top_, bottom_;
    int stride_;
    std::array<std::vector<float>, 3> colour_;  // premultiplied
    std::vector<float> clear_;                  // the share of each pixel that nothing has covered yet
};

}  // namespace sapwood
