#pragma once

#include "growth/plant.hpp"

// Roots are a second plant on the same foot. They grow by their tree's rule in a world turned upside down, where
// gravity is the sun. Between steps they lie the right way up, so they are drawn, cut and exported like any wood.
namespace sapwood {

// The roots of a plant, which has this number in its stand, and their stones. They start in this step of the stand.
Plant roots_for(const Plant& plant, int number, const Habit& habit, int step);

// How those roots grow.
Habit root_habit(const Habit& habit, const Plant& roots);

// Mirrors it in the ground.
void turn_over(Tree& tree);

// What roots must turn round, upside down: the scene's obstacles and their own stones, and the floor at their depth.
Obstacles obstacles_below(const Plant& roots, std::span<const Obstacle> obstacles);
Obstacle floor_of(const Plant& roots);

// By the pipe model, scaled so that the first segment has the trunk's thickness at the root collar.
void thicken_to(Tree& roots, float collar);

// Turns back what would break the surface or the floor. The roots are upside down.
void keep_buried(Plant& roots);

}  // namespace sapwood
