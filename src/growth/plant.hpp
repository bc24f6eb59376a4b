#pragma once

#include "growth/rules/rule.hpp"

namespace sapwood {

// One tree of a stand, or the roots of one.
struct Plant {
    Tree tree;              // empty until it starts
    std::vector<Bud> buds;  // empty between steps; kept for its memory
    Key seed = 0;
    int kind = 0;
    float scale = 1;
    int start = 0;                     // the stand's step at which it appears
    int life = 0;                      // the age at which it stops
    const Rule* rule = &classic_rule;  // that took its last step
    std::vector<float> chances;  // by segment: of a side shoot in the last step, if that was traced; may be cut short

    // For roots, which come after all the trees of a stand; see roots.hpp.
    int trunk = -1;   // the plant that they feed
    int delay = 0;    // its age when they started
    float depth = 0;  // the most that they have been allowed
    Obstacles stones;

    bool is_root() const { return trunk >= 0; }
    bool segments_are_limbs() const { return rule->segments_are_limbs; }
};

inline std::size_t bytes_held(const Plant& plant) {
    return bytes_held(plant.tree) + plant.buds.capacity() * sizeof(Bud);
}

}  // namespace sapwood
