#pragma once

#include "plant/geometry.hpp"

namespace sapwood {

// Obstacles as line drawings, for the styles that have no depth buffer. The lines suit a tree of this height.
PlantGeometry outline_obstacles(const SceneState& state, vec3 toward_eye, float height);

}  // namespace sapwood
