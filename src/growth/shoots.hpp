#pragma once

#include "growth/tree.hpp"

namespace sapwood {

// The defaults are the classic rule.
struct Shoots {
    float segment_length = 10;
    float tip_width = 1;
    float branch_chance = 0.02f;
    float wander = 10;  // degrees
    float sun_pull = 0.02f;
};

struct Surroundings {
    vec3 sun = up;  // toward the light
};

Bud first_shoot(const Shoots& shoots, Key seed);

// One step of the rule, up to the point where the new segments are known.
void bud_shoots(Tree& tree, const Shoots& shoots, const Surroundings& around, std::vector<Bud>& buds);

// The pipe model.
void thicken(Tree& tree, float tip_width);

}  // namespace sapwood
