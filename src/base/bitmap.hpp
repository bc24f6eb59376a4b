#pragma once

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

// Calls visit(place) for each pixel of a grid, row by row.
void each_place(ivec2 size, auto visit) {
    for (int y = 0; y < size.y; ++y)
        for (int x = 0; x < size.x; ++x) visit(ivec2(x, y));
}

// Each pixel is the mean of those that it covers. It uses whole numbers, so a crown's shape is the same everywhere.
Bitmap resized(const Bitmap& bitmap, ivec2 size);

// In proportion, if it is larger than this.
Bitmap shrunk_to(const Bitmap& bitmap, int longest_side);

// To what is at least half opaque. Empty if nothing is.
Bitmap cropped(const Bitmap& bitmap);

// Colour and alpha from 0 to 1, blended between pixels. `share` is of the size; all round the bitmap is clear.
vec4 sample(const Bitmap& bitmap, vec2 share);

// Of what is opaque.
Colour mean_colour(const Bitmap& bitmap);

}  // namespace sapwood
