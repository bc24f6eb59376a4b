#pragma once

#include <functional>

#include "scene/scene.hpp"

// Edits as motion. These add edits at `step`, the one that a frame shows, which are drawn at once and change no wood
// that it has. So a tree grows the same with glides as without.
namespace sapwood {

inline constexpr float usual_glide = 0.5;  // seconds

// Shows each edit part of the way in, from the seconds of film since it was made.
void show_glides(Scene& scene, int step, const std::function<double(const Edit&)>& seconds_since);

// Shows every edited value `share` of the way back from what it was at `last_step` to what it was at the start.
void show_edits_undone(Scene& scene, int step, int last_step, float share);

}  // namespace sapwood
