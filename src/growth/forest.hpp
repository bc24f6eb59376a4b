#pragma once

#include "growth/plant.hpp"

namespace sapwood {

struct Forest {
    int trees = 1;
    float width = 0;     // units; 0 derives it from the number of trees and their width
    float depth = 0.6f;  // a share of the width
    int evenness = 6;
    float smallest = 0.7f, largest = 1;
    int stagger = 0;  // steps
};

// Each tree's seed, kind, place, size and start. A single tree stands at the origin. `steps` is the scene's.
std::vector<Plant> lay_out(std::int64_t seed, const Forest& forest, const std::vector<Habit>& kinds, int steps,
                           int steps_per_year);

}  // namespace sapwood
