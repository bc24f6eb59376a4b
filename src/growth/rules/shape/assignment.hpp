#pragma once

#include "growth/rules/shape/targets.hpp"
#include "growth/terms/obstacles.hpp"

// Keeps Tree::assignment up to date: which segment holds each of a shape's targets.
namespace sapwood {

// Lays the targets out afresh if the placement has changed. Then those that no living wood holds go to the nearest, so
// a cut or a new word is answered by new shoots. Those in an obstacle are left alone.
void assign_targets(Tree& tree, const Targets::Placement& placement, std::span<const Obstacle> obstacles);

// By segment: whether it or anything that grows from it holds a target.
std::vector<bool> serving_wood(const Tree& tree);

}  // namespace sapwood
