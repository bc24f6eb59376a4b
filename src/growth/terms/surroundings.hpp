#pragma once

#include "growth/terms/light_field.hpp"
#include "growth/terms/shyness.hpp"

namespace sapwood {

// All that a tree can sense in one step.
struct Surroundings {
    vec3 sun;  // the direction that shoots are pulled in
    const ShadeGrid& shade;
    std::span<const Neighbour> neighbours;  // empty for a tree that stands alone
    std::span<const Obstacle> obstacles;
    const LightField* daylight = nullptr;  // for living trees
    bool new_year = false;                 // the daylight has just been worked out
};

}  // namespace sapwood
