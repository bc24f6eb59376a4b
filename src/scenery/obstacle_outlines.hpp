#pragma once

#include "plant/geometry.hpp"

namespace sapwood {

// Obstacles as line drawings, for the styles that have no depth buffer. The line width is proportional to `height`, the
// tree's.
PlantGeometry outline_obstacles(const SceneState& state, vec3 toward_eye, float height);

}  // namespace sapwood
