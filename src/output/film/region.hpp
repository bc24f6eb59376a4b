#pragma once

#include "base/image.hpp"

namespace sapwood {

// A rectangle of pixels.
struct Region {
    ivec2 corner{0}, size{1};
};

// The bounding box of the pixels for which matters(index) is true. If there are none, it is the first pixel, because no
// format allows an empty frame.
template <class Test>
Region region_where(ivec2 size, const Test& matters) {
    ivec2 low = size, high(-1);
    for (int y = 0; y < size.y; ++y) {
        const std::size_t row = static_cast<std::size_t>(y) * size.x;
        int left = 0, right = size.x - 1;
        while (left <= right && !matters(row + left)) ++left;
        if (left > right) continue;
        while (!matters(row + right)) --right;
        low = glm::min(low, {left, y});
        high = glm::max(high, {right, y});
    }
    return high.y < 0 ? Region() : Region{low, high - low + 1};
}

inline Image cropped(const Image& image, Region region, bool opaque) {
    Image part{.size = region.size, .opaque = opaque};
    part.pixels.reserve(static_cast<std::size_t>(region.size.x) * region.size.y);
    for (int y = 0; y < region.size.y; ++y) {
        const Colour* row = &image.at(region.corner.x, region.corner.y + y);
        part.pixels.insert(part.pixels.end(), row, row + region.size.x);
    }
    return part;
}

}  // namespace sapwood
