#pragma once

#include <span>

#include "growth/habit/shoots.hpp"

// A crown's shape that is painted in the world, on the upright plane through the tree's foot.
namespace sapwood {

bool is_painting(const CrownShape& shape);

// The shape with one more stroke of a round brush or eraser. Any shape but a painting is started afresh.
CrownShape painted(const Shoots& shoots, std::span<const vec3> stroke, float radius, bool erase);

}  // namespace sapwood
