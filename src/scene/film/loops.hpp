#pragma once

#include "scene/scene.hpp"

// What the loops do to a scene, `turn` of the way round. They only set parameters, so each frame is a scene of its own.
namespace sapwood {

// `step` is that of the finished tree.
void pass_year(Scene& scene, double turn, int step);
void pass_day(Scene& scene, double turn, int step);

// The tree grows, rests, sheds its leaves and sinks back into the ground.
double life_at(double turn);
void pass_life(Scene& scene, double turn, int step);

}  // namespace sapwood
