#pragma once

#include "growth/habit/shoots.hpp"
#include "growth/tree/targets.hpp"

namespace sapwood {

// Where the crown's shape stands for a tree with this foot. `shoots` must have a shape.
Targets::Placement place_shape(const Shoots& shoots, vec3 foot, Key seed);

// Inflates the shape into a solid, and samples its outer shell on a jittered grid.
Targets spread_targets(const Targets::Placement& placement);

}  // namespace sapwood
