#pragma once

#include "view/explain/cards.hpp"

// The topics `pipes` and `rings`, which each look inside the wood at one place.
namespace sapwood {

// The segment that carries the most of any that starts a limb; 0 if the tree has only a trunk.
int heaviest_limb(const Tree& tree);

// The segment at whose end is the nearest true fork: at or below the start of this one, or else above it. -1 if none.
int fork_near(const Tree& tree, int i);

// In cm² if `metres_per_unit` is above 0, and otherwise in square units.
std::string describe_sections(const Tree& tree, int fork, float metres_per_unit);

// These draw in `room`, and return the point from which a line should lead to the place on the tree.
vec2 add_fork_sections(Overlay& overlay, const Tree& tree, int fork, Area room);
vec2 add_rings(Overlay& overlay, std::span<const float> radii, Area room);

}  // namespace sapwood
