#pragma once

#include "scene/scene.hpp"

namespace sapwood {

// The number of steps that dead wood takes to fall.
float fall_steps(const Settings& settings);

// Whether the picture goes on changing when growth has ended.
bool moves_when_grown(const Settings& settings);

// What is needed to draw this moment of a scene, given the stand that Replay grew for it.
SceneState state_at(const Scene& scene, const Stand& stand, const Shot& shot);

}  // namespace sapwood
