#pragma once

#include <functional>

#include "growth/stand.hpp"
#include "plant/scene_state.hpp"

namespace sapwood {

// A piece of foliage, for a program that puts its own in its place.
struct PlacedLeaf {
    enum class Kind { leaves, blossom, spike };

    Kind kind;
    int segment;  // that bears it
    vec3 position, direction, normal;
    float size;  // its length
};

// Those of one plant, in the season of `state`, which must come from at_rest().
void each_leaf(const Stand& stand, std::size_t plant, const SceneState& state,
               const std::function<void(const PlacedLeaf&)>& visit);

}  // namespace sapwood
