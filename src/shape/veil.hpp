#pragma once

#include <vector>

#include "shape/stroke.hpp"

namespace sapwood {

// How much still shows through each cell of an upright strip of the picture, as marks are added from near to far.
class Veil {
public:
    // The strip's cells run from `first` up to `last`.
    Veil(float cells_a_pixel, ivec2 first, ivec2 last);

    // False if the mark does not show in this strip.
    bool add(const Mark& mark);

    // The row's cells, from the strip's left edge.
    float* row(int y) { return &clear_[static_cast<std::size_t>(y - first_.y) * stride_]; }
    int stride() const { return stride_; }

private:
    bool any_clear(ivec2 low, ivec2 high);
    bool cover(const Mark& mark, ivec2 low, ivec2 high);

    float scale_;
    ivec2 first_, last_;
    int stride_;
    std::vector<float> clear_;
};

}  // namespace sapwood
