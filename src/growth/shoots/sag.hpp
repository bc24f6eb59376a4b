#pragma once

#include "growth/shoots/shoots.hpp"

namespace sapwood {

// Bends every branch down by the weight that it has gained in this step, and carries along all that grows from it. A
// crown with a shape is held to it.
void sag(Tree& tree, const Shoots& shoots);

}  // namespace sapwood
