#pragma once

#include <utility>
#include <vector>

#include "base/colour.hpp"

namespace sapwood {

struct Image {
    ivec2 size{0};
    std::vector<Colour> pixels;  // top row first
    bool opaque = true;

    const Colour& at(int x, int y) const { return pixels[static_cast<std::size_t>(y) * size.x + x]; }
};

// Files hold straight alpha; premultiplied colours would show as dark fringes.
inline void unpremultiply(Image& image) {
    for (Colour& pixel : image.pixels) {
        if (pixel.a == 0 || pixel.a == 255) continue;
        for (std::uint8_t* channel : {&pixel.r, &pixel.g, &pixel.b})
            *channel = static_cast<std::uint8_t>(std::min(255, (*channel * 255 + pixel.a / 2) / pixel.a));
    }
}

// For formats that have no transparency.
inline void lay_on_white(Image& image) {
    if (std::exchange(image.opaque, true)) return;
    for (Colour& pixel : image.pixels) pixel = pack(glm::mix(vec3(1), rgb(pixel), static_cast<float>(pixel.a) / 255));
}

}  // namespace sapwood
