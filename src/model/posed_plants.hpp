#pragma once

#include "base/errors.hpp"
#include "growth/stand.hpp"
#include "plant/solid/posed_plant.hpp"

namespace sapwood {

// The state that models are built in: the growth step is complete, dead wood has fallen, and there is no wind.
SceneState at_rest(const SceneState& state);

// Poses one plant or each, with its index as the salt of its keys. `state` must come from at_rest().
PosedPlant pose_one(const Stand& stand, std::size_t number, const SceneState& state);
std::vector<PosedPlant> pose_plants(const Stand& stand, const SceneState& state, const CancelCheck& cancelled);

// The bounding box of the wood. Throws if there is none.
Box bounds_of(std::span<const PosedPlant> plants);

inline float longest_side(const Box& box) {
    const vec3 sides = box.high - box.low;
    return std::max({sides.x, sides.y, sides.z});
}

}  // namespace sapwood
