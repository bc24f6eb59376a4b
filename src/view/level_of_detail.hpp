#pragma once

#include "plant/thinning.hpp"
#include "view/frame.hpp"

// Level of detail for solid styles. It selects prefixes of the sorted instances that are already uploaded, so changing
// it needs no upload.
namespace sapwood {

struct InstanceRange {
    int first = 0, count = 0;
    Thinning thinning{1};
};

struct Selection {
    InstanceRange fine_tubes, coarse_tubes;
    std::vector<InstanceRange> lines;
    InstanceRange sprays, fruit;
};

// Sizes in pixels. Twigs and sprays that are smaller are thinned out, and the rest enlarged to match; 0 draws them all.
struct Thresholds {
    float twig_width = 0, spray_length = 0;
    float tube_radius = 1;  // thinner wood is drawn as lines

    bool operator==(const Thresholds&) const = default;
};

Selection select_detail(const Batch& batch, float pixels_per_unit, const Thresholds& thresholds);

// Pixels per unit at a batch, or 0 if it is outside the frustum. `margin` allows for wind and falling leaves, as a
// fraction of the batch's height.
float screen_scale(const Batch& batch, const View& view, float margin);

}  // namespace sapwood
