#pragma once

#include "growth/stand.hpp"
#include "shape/staging.hpp"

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
    bool sheds = false;   // some of its wood is falling

    float all_area() const { return area + 2 * radius * length; }
};

// Whether this is where a falling branch has parted from the rest.
inline bool is_break(const Tree& tree, int i, const Load& load) {
    return load.fallen > 0 && tree.died[i] != tree.died[tree.parent[i]];
}

// One for each segment.
std::vector<Load> weigh(const Plant& plant, const Staging& staging);

}  // namespace sapwood
