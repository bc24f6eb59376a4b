#pragma once

#include "growth/tree/tree.hpp"

namespace sapwood {

// Bends every branch down by the weight that it has gained in this step, and moves its descendants with it. The bending
// fades out between the heights 1.5 × `clearance` and 0.5 × `clearance`, in units.
void sag(Tree& tree, float strength, float clearance);

}  // namespace sapwood
