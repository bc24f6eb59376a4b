#pragma once

#include "scene/scene.hpp"

// Each function sets a scene to the phase `turn`, from 0 to 1, of a looping film. They only set parameters, so each
// frame is an ordinary scene.
namespace sapwood {

// Makes it this time of year at this age, in a year that is turning.
void show_season(Scene& scene, double age, float time);

// The same for the first years of a time-lapse, at an age within `slow_years`.
void show_early_season(Scene& scene, double age, double slow_years);

// `step` is that of the finished tree.
void apply_year_loop(Scene& scene, double turn, int step);
void apply_day_loop(Scene& scene, double turn, int step);

// The tree grows, rests, sheds its leaves and sinks back into the ground. life_at is the share of its growth that has
// been played, at which its age would be `age`. apply_life_loop returns the age to show.
inline constexpr float growth_ends = 0.52f;
double life_at(double turn);
// `trunks` are the branches by which the finished trees can be felled.
double apply_life_loop(Scene& scene, double turn, double age, int step, std::span<const Key> trunks);

}  // namespace sapwood
