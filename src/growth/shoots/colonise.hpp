#pragma once

#include "growth/shoots/shoots.hpp"

// Growth into a shape, by a space colonisation that has a hierarchy. The seedling holds all the shape's targets. A
// shoot heads for those that it holds, and when they have fanned out before it, hands those on one side to a side
// shoot. So far letters get limbs, a limb is as thick as the share that it serves, and no target is missed.
namespace sapwood {

// How many steps a tree needs to grow into a new shape.
inline constexpr int reshaping_steps = 70;

// About how tall this kind of tree grows, in units.
float stature_of(const Shoots& shoots);

// Where the crown's shape stands for a tree with this foot. It must have a shape.
Targets::Plan plan_of(const Shoots& shoots, vec3 foot, Key seed);

// One step, as bud_shoots.
void colonise(Tree& tree, const Shoots& shoots, const Surroundings& around, std::vector<Bud>& buds);

}  // namespace sapwood
