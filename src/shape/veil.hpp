#pragma once

#include <vector>

#include "shape/stroke.hpp"

namespace sapwood {

// How much still shows through each cell of an upright strip of the picture, as marks are added from near to far.
class Veil {
public:
    // The strip starts at column `left`; that and its size are in cells. A mark is hidden where less than the share
    // `faint` of it would come through.
    Veil(float cells_a_pixel, int left, ivec2 size, float faint);

    // False if the mark does not show in this strip.
    bool add(const Mark& mark);

    vec2 cell_of(vec2 pixel) const { return pixel * scale_ - vec2(left_, 0); }
    float cells_a_pixel() const { return scale_; }
    int left() const { return left_; }
    ivec2 size() const { return size_; }
    int stride() const { return stride_; }

    // From the strip's left edge.
    float* row(int y) { return &clear_[static_cast<std::size_t>(y) * stride_]; }
    const float* row(int y) const { return &clear_[static_cast<std::size_t>(y) * stride_]; }

private:
    bool any_clear(ivec2 low, ivec2 high) const;
    bool cover(const Mark& mark, ivec2 low, ivec2 high);

    float scale_, faint_;
    int left_, stride_;
    ivec2 size_;
    std::vector<float> clear_;
};

}  // namespace sapwood
