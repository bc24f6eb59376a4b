#pragma once

#include "growth/tree/tree.hpp"

namespace sapwood {

// The pipe model. Unless it is thicker already, a segment that carries n segments gets the thickness
// tip_width × n^(1 / exponent) × √(n / (n + taper)).
void thicken(Tree& tree, float tip_width, float exponent, float taper = 0);

}  // namespace sapwood
