#pragma once

#include "scene/scene.hpp"

// Each function sets a scene to the phase `turn`, from 0 to 1, of a looping film. They only set parameters, so each
// frame is an ordinary scene.
namespace sapwood {

// `step` is that of the finished tree.
void apply_year_loop(Scene& scene, double turn, int step);
void apply_day_loop(Scene& scene, double turn, int step);

// The tree grows, rests, sheds its leaves and sinks back into the ground.
double life_at(double turn);
void apply_life_loop(Scene& scene, double turn, int step);

}  // namespace sapwood
