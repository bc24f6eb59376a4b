#pragma once

#include "growth/shoots/shoots.hpp"

namespace sapwood {

// Sums the tips' light toward the root, sheds the side branches that gather too little, and hands the sum back out.
// Returns each segment's share, of which a tip needs 1 to grow at full pace; empty if nothing depends on it.
// Branches on the first `bare_trunk` segments of the trunk are shed whatever their light.
std::vector<float> share_light(Tree& tree, const Shoots& shoots, const ShadeGrid& shade, float bare_trunk);

// Sheds the side branches that have finished growing, and are tiny beside the wood that they stand on.
void shed_outgrown(Tree& tree, const Shoots& shoots);

}  // namespace sapwood
