#pragma once

#include <array>
#include <vector>

#include "base/colour.hpp"

namespace sapwood {

// Pixels with straight alpha, row by row from the top.
struct Bitmap {
    Bitmap() = default;
    explicit Bitmap(ivec2 sides, Colour fill = {0, 0, 0, 0})
        : size(sides), pixels(static_cast<std::size_t>(sides.x) * sides.y, fill) {}

    bool holds(ivec2 at) const { return at.x >= 0 && at.y >= 0 && at.x < size.x && at.y < size.y; }
    Colour& operator[](ivec2 at) { return pixels[static_cast<std::size_t>(at.y) * size.x + at.x]; }
    Colour operator[](ivec2 at) const { return pixels[static_cast<std::size_t>(at.y) * size.x + at.x]; }

    ivec2 size{0};
    std::vector<Colour> pixels;
};

inline constexpr std::array<ivec2, 4> four_neighbours{{{-1, 0}, {1, 0}, {0, -1}, {0, 1}}};

// The greatest difference in any channel.
inline int contrast(Colour a, Colour b) {
    return std::max({std::abs(a.r - b.r), std::abs(a.g - b.g), std::abs(a.b - b.b)});
}

// Calls visit(place) for each pixel of a grid, row by row.
void for_each_pixel(ivec2 size, auto visit) {
    for (int y = 0; y < size.y; ++y)
        for (int x = 0; x < size.x; ++x) visit(ivec2(x, y));
}

// Averages colours, each weighted by its alpha.
struct ColourSum {
    glm::vec<4, std::int64_t> total{0};
    std::int64_t count = 0;

    void add(Colour pixel) { total += glm::ivec4(pixel.r, pixel.g, pixel.b, 1) * int{pixel.a}, ++count; }
    Colour mean() const;
};

// Resamples with a box filter. It uses integer arithmetic, so a crown's shape is the same on every platform.
Bitmap resized(const Bitmap& bitmap, ivec2 size);

// Scales down to fit `longest_side`, keeping the aspect ratio. A smaller bitmap is returned unchanged.
Bitmap shrunk_to(const Bitmap& bitmap, int longest_side);
ivec2 size_within(ivec2 size, int longest_side);

// Crops to the bounding box of the pixels that are at least half opaque. Empty if there are none.
Bitmap cropped(const Bitmap& bitmap);

// Bilinear sample, as RGBA from 0 to 1. `share` is a texture coordinate from 0 to 1; the outside is transparent.
vec4 sample(const Bitmap& bitmap, vec2 share);

// The alpha-weighted mean colour.
Colour mean_colour(const Bitmap& bitmap);

}  // namespace sapwood
