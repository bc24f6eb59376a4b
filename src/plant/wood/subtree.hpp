#pragma once

#include "growth/stand.hpp"
#include "plant/scene_state.hpp"

namespace sapwood {

// A segment and all that grows from it. Each pair is for the start and the end of the step.
struct Subtree {
    vec2 length{0};       // of the segment itself
    vec2 radius{0};       // of the segment itself
    vec2 reach{0};        // the path length from its end to the farthest tip
    vec2 depth{0};        // the longest path to a tip, counted in segments
    vec2 area{0};         // of all the wood beyond its end, seen from the side
    vec2 fallen{0};       // 0 while it stands, 1 when it has gone
    int main_child = -1;  // the thickest, which continues the limb
    bool sheds = false;   // some of its wood is falling

    vec2 span() const { return length + reach; }
    vec2 all_area() const { return area + 2.f * radius * length; }
};

// Whether this is where a falling branch has parted from the rest.
inline bool is_break(const Tree& tree, int i, const Subtree& subtree) {
    return subtree.fallen[1] > 0 && tree.falls_at(i) != tree.falls_at(tree.parent[i]);
}

// One for each segment.
std::vector<Subtree> sum_subtrees(const Plant& plant, const SceneState& state);

}  // namespace sapwood
