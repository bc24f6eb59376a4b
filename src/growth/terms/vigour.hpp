#pragma once

#include "growth/habit/shoots.hpp"
#include "growth/terms/light.hpp"

namespace sapwood {

// The Borchert-Honda model. It sums the light of the tips toward the root, and hands the sum back out as vigour: at
// each fork, in proportion to light × dominance for the main shoot and light × (1 - dominance) for a side shoot. A tip
// needs a vigour of 1 to grow at full pace. Returns it by segment, or nothing if light.vigour is 0.
//
// While summing, it sheds the branches that starve, and all those on the lowest `bare_trunk` segments of the trunk.
std::vector<float> share_light(Tree& tree, const Shoots& shoots, const ShadeGrid& shade, float bare_trunk);

}  // namespace sapwood
