#pragma once

#include "growth/tree.hpp"

namespace sapwood {

// Makes wood as thick as a root of the segments that it carries, and finer than that below `taper` of them. It never
// gets thinner.
void thicken(Tree& tree, float tip_width, float exponent, float taper = 0);

}  // namespace sapwood
