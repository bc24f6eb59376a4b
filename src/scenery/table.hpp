#pragma once

#include "plant/scene_state.hpp"

namespace sapwood {

// The bounding box of the table that the tree stands on. Its top is at y = 0, so the ground is lowered by its height.
// With no table, the box is a point.
inline Box table_of(const SceneState& state) {
    const bool shown = state.look.traits().draws(Pass::table) &&
                       state.look.background.kind != Background::Kind::transparent && state.soil_depth == 0;
    const float width = shown ? state.land.table / state.land.unit : 0;
    return {vec3(-0.5f, -0.55f, -0.28f) * width, vec3(0.5f, 0, 0.28f) * width};
}

}  // namespace sapwood
