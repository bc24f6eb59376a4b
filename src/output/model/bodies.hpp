#pragma once

#include "base/errors.hpp"
#include "growth/stand.hpp"
#include "plant/solid/body.hpp"

namespace sapwood {

// How a model shows a moment: its growth step is over, dead wood has fallen, and the air is still.
Staging at_rest(const Staging& staging);

// One for each plant, whose number is its salt. `staging` is at rest.
std::vector<Body> bodies_of(const Stand& stand, const Staging& staging, const CancelCheck& cancelled);

// Of the wood. Throws if there is none.
Box bounds_of(std::span<const Body> bodies);

inline float longest_side(const Box& box) {
    const vec3 sides = box.high - box.low;
    return std::max({sides.x, sides.y, sides.z});
}

}  // namespace sapwood
