#pragma once

#include "growth/stand.hpp"
#include "shape/staging.hpp"
#include "shape/wind.hpp"

namespace sapwood {

// What a segment carries, at this moment of the step.
struct Load {
    float length = 0;     // its own
    float radius = 0;     // its own
    float reach = 0;      // along the wood, from its end to the farthest tip
    float depth = 0;      // the same in segments
    float area = 0;       // of all the wood beyond its end, seen from the side
    float fallen = 0;     // 0 while it stands, 1 when it has gone
    int main_child = -1;  // the thickest, which continues the limb
};

// Where a segment is.
struct Joint {
    vec3 start{0}, end{0};
    vec3 heading{0};
    vec3 bend{0};  // what wind and falling add to its heading
    std::uint8_t phase = 0;
    bool highlighted = false;
};

// A tree between two steps, in the wind. A living segment starts exactly at its parent's end.
struct Skeleton {
    std::vector<Load> loads;
    std::vector<Joint> joints;
    Breeze breeze;

    float height() const { return loads[0].length + loads[0].reach; }
};

Skeleton pose(const Plant& plant, const Staging& staging);

}  // namespace sapwood
