#pragma once

#include "growth/rules/shape/targets.hpp"
#include "growth/terms/obstacles.hpp"

// Keeps Tree::assignment up to date: which segment holds each of a shape's targets.
namespace sapwood {

// Regenerates the targets if the placement has changed. Then assigns each target that has no living holder to nearby
// wood, so new shoots grow after a cut or a change of word. Targets in or beside an obstacle stay unassigned.
void assign_targets(Tree& tree, const Targets::Placement& placement, std::span<const Obstacle> obstacles);

// By segment: whether it or anything that grows from it holds a target.
std::vector<bool> wood_with_targets(const Tree& tree);

}  // namespace sapwood
