#pragma once

#include "shape/acuity.hpp"
#include "shape/wind.hpp"

namespace sapwood {

// Where a segment is, and how much of it to draw.
struct Joint {
    int segment = 0;
    int parent = -1;  // among the joints
    vec3 start{0}, end{0};
    vec3 heading{0};
    vec3 bend{0};      // what wind and falling add to its heading
    float wood = 1;    // the share of its wood that is drawn as itself
    float merged = 0;  // the share of its subtree's wood that is drawn here, as one stroke
    std::uint8_t phase = 0;
    bool highlighted = false;
    bool all_in_view = false;  // with its subtree
    bool hidden = false;
};

// A tree between two steps, in the wind. A living segment starts exactly at its parent's end.
struct Skeleton {
    std::vector<Load> loads;    // of every segment
    std::vector<Joint> joints;  // of those that may show, parents first
    Breeze breeze;

    float height() const { return loads[0].length + loads[0].reach; }
};

Skeleton pose(const Plant& plant, const Staging& staging, const Acuity& acuity = {});

}  // namespace sapwood
