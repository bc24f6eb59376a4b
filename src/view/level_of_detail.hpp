#pragma once

#include "plant/thinning.hpp"
#include "view/frame.hpp"

// How much of a plant a frame of the natural style draws. It is always the start of what has been uploaded.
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

// In pixels. What is smaller is thinned out, and the rest enlarged to match; 0 draws everything.
struct Thresholds {
    float twig_width = 0, spray_length = 0;
    float tube_radius = 1;  // thinner wood is drawn as lines
};

Selection select_detail(const Batch& batch, float pixels_per_unit, const Thresholds& thresholds);

// The scale at which a batch is seen, or 0 if it is off the picture. `margin` allows for wind and falling leaves, and
// is a share of its height.
float screen_scale(const Batch& batch, const View& view, float margin);

}  // namespace sapwood
