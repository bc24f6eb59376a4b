#pragma once

#include "scene/scene.hpp"

namespace sapwood {

// The camera at a time from 0 to 1. It passes smoothly through the scene's keys, overshoots none, and rests before the
// first and after the last. In a loop it goes on from the last to the first.
Camera keyed_camera(const Scene& scene, double time);

// Makes a key of the scene's own camera, in place of any key that is nearly at that time.
void add_camera_key(Scene& scene, double time);

// Likewise for a key that is there already. Returns it as it has become.
CameraKey move_camera_key(Scene& scene, CameraKey key, double time);

}  // namespace sapwood
