#pragma once

#include "growth/rules/rule.hpp"

namespace sapwood {

// One tree of a stand, or the roots of one.
struct Plant {
    Tree tree;              // empty until it starts
    std::vector<Bud> buds;  // empty between steps; a member so that its allocation is reused
    Key seed = 0;
    int kind = 0;
    float scale = 1;
    int start = 0;                     // the stand's step at which it appears
    int life = 0;                      // the age at which it stops
    int adult = 0;                     // the age by which it has all the looks of a grown tree
    const Rule* rule = &classic_rule;  // the rule of its last step
    // For Explain: each segment's chance of a side shoot in the last step, if that was traced. It may have fewer
    // entries than the tree has segments.
    std::vector<float> chances;

    // For roots, which come after all the trees of a stand; see roots.hpp.
    int trunk = -1;   // the index of their tree in the stand
    int delay = 0;    // that tree's age when they started
    float depth = 0;  // the greatest roots.depth so far
    Obstacles stones;

    bool is_root() const { return trunk >= 0; }
    // Whether its last step was by the living rule, so that its leaves follow the age of its shoots.
    bool lives() const { return rule == &living_rule; }
    float adulthood(int age) const { return static_cast<float>(age) / static_cast<float>(std::max(1, adult)); }
    bool segments_are_limbs() const { return rule->segments_are_limbs; }
};

inline std::size_t bytes_held(const Plant& plant) {
    return bytes_held(plant.tree) + plant.buds.capacity() * sizeof(Bud);
}

}  // namespace sapwood
