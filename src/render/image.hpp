#pragma once

#include <vector>

#include "base/colour.hpp"

namespace sapwood {

struct Image {
    ivec2 size{0};
    std::vector<Colour> pixels;  // top row first
    bool opaque = true;

    const Colour& at(int x, int y) const { return pixels[static_cast<std::size_t>(y) * size.x + x]; }
};

}  // namespace sapwood
