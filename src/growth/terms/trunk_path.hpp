#pragma once

#include <span>

#include "growth/habit/shoots.hpp"
#include "growth/tree/tree.hpp"

// A trunk that follows a drawn line. The line starts at the tree's foot, and its points are measured from there.
namespace sapwood {

// How many of the trunk's segments follow the line.
int segments_on_path(const Shoots& shoots);

// Where the trunk is meant to be after so many segments, from its foot. Past the line's end it goes straight up.
vec3 place_on_trunk(const Shoots& shoots, float segments);

// Gives a new segment its heading and length, if it is one of the trunk's that follow the line.
void follow_path(Bud& bud, vec3 start, vec3 foot, const Shoots& shoots);

}  // namespace sapwood
