#pragma once

#include "growth/tree/tree.hpp"

// Training a living tree's limbs, as on an espalier or a bonsai.
namespace sapwood {

// Bends the limb that starts with this segment to a direction. From then on its axis neither sags nor is shed, and its
// leading shoot is trained the same way. The direction is a unit vector.
void tie(Tree& tree, int first, vec3 direction);

// How badly the limb that starts with this segment suits a tie at a place: its distance in segments, less the cosine of
// its angle to the tie. A spur counts as farther off. It is infinite unless the limb is free and leaves the trunk.
float misfit_for_tie(const Tree& tree, int first, vec3 place, vec3 direction);

}  // namespace sapwood
