#pragma once

#include "growth/plant.hpp"

// Roots are a second plant with the same foot. They grow by the forks rule if their tree does, and otherwise by the
// reach rule. During a step they are mirrored in the ground plane, so that the pull to the sun acts as gravitropism.
// Between steps they point down, so they are drawn, cut and exported like any wood.
namespace sapwood {

// Makes the roots, and their stones, for the plant with index `number` in its stand. They start at the stand's `step`.
Plant roots_for(const Plant& plant, int number, const Habit& habit, int step);

// The parameters by which those roots grow.
Habit root_habit(const Habit& habit, const Plant& roots);

// Mirrors a tree in the ground plane.
void mirror_in_ground(Tree& tree);

// What roots must avoid, in mirrored coordinates: buried obstacles and their own stones; and a floor at their depth.
Obstacles obstacles_below(const Plant& roots, std::span<const Obstacle> obstacles);
Obstacle floor_of(const Plant& roots);

// By the pipe model, scaled so that the first segment has the trunk's thickness at the root collar.
void thicken_to(Tree& roots, float collar);

// Deflects segments that would cross the surface or the floor. The roots must be in mirrored coordinates.
void keep_buried(Plant& roots);

}  // namespace sapwood
