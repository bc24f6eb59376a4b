#pragma once

#include "growth/obstacles.hpp"

// Which wood holds which of a shape's targets.
namespace sapwood {

// Lays the targets out afresh if the plan has changed. Then those that no living wood holds go to the nearest, so a cut
// or a new word is answered by new shoots. Those in an obstacle are left alone.
void settle_claims(Tree& tree, const Targets::Plan& plan, std::span<const Obstacle> obstacles);

// By segment: whether it or anything that grows from it holds a target.
std::vector<bool> serving_wood(const Tree& tree);

}  // namespace sapwood
