#pragma once

#include "base/errors.hpp"
#include "growth/stand.hpp"
#include "plant/solid/posed_plant.hpp"

namespace sapwood {

// How a model shows a moment: its growth step is over, dead wood has fallen, and the air is still.
SceneState at_rest(const SceneState& state);

// One for each plant, whose number is its salt. `staging` is at rest.
std::vector<PosedPlant> pose_plants(const Stand& stand, const SceneState& state, const CancelCheck& cancelled);

// Of the wood. Throws if there is none.
Box bounds_of(std::span<const PosedPlant> plants);

inline float longest_side(const Box& box) {
    const vec3 sides = box.high - box.low;
    return std::max({sides.x, sides.y, sides.z});
}

}  // namespace sapwood
