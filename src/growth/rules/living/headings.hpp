#pragma once

#include "growth/rules/living/economy.hpp"

// Which way the living rule's new segments point.
namespace sapwood::living {

// The growing end of a shoot. A vigorous one adds several segments in a step, before any of them is in the tree.
struct Apex {
    Bud last;     // the segment that it has just completed
    int index;    // of that segment
    vec3 place;   // its end
    vec3 course;  // the shoot's recent direction
    float vigour;
};

// For the segment with this key, which continues a shoot. It is not of unit length.
vec3 onward_heading(const Economy& economy, const Apex& apex, Key key);

// For the side shoot with this key, the `number`th of segment i, counted from 1.
vec3 side_heading(const Economy& economy, int i, int number, Key key);

// Adds a segment to the step's buds, after steering it level, clear of the ground and round obstacles.
Bud& add_segment(const Economy& economy, Bud bud, vec3 start, vec3 heading, float vigour);

// Lets a side shoot hang, if its tree weeps and its luck says so. Returns whether it did.
bool sprout_hanging_shoot(const Economy& economy, Bud bud, vec3 heading);

}  // namespace sapwood::living
