#pragma once

#include "growth/stand.hpp"

namespace sapwood {

// A tree as a forester measures it, in the scene's units.
struct Stature {
    vec3 foot{0};
    float height = 0;  // of its living wood
    float girth = 0;   // round the trunk
};

// The segment of the trunk that is measured: at breast height, 1.3 m, or at the foot of a tree that is not so tall.
int at_breast_height(const Tree& tree, float metres_per_unit);

// One for each tree, in the order of their numbers.
std::vector<Stature> statures_of(const Stand& stand, float metres_per_unit);

}  // namespace sapwood
