#pragma once

#include "growth/tree/tree.hpp"

namespace sapwood {

// Bends every branch down by the weight that it has gained in this step, and moves all that grows from it along. Wood
// bends ever less as it comes down toward half of `clearance`, a height in units.
void sag(Tree& tree, float strength, float clearance);

}  // namespace sapwood
