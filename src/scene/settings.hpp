#pragma once

#include <string>

#include "shape/compose.hpp"

namespace sapwood {

struct Species {
    Habit habit;
    Attire attire;
};

// The value of every parameter. The defaults here are part of the file format: a scene that does not name a
// parameter gets its default, so a default never changes, and a new parameter's default leaves old scenes as they were.
struct Settings {
    std::int64_t seed = 1;
    int steps = 140;
    float speed = 4;  // steps a second
    Species species;
    Sun sun;
    Look look;
    Season season;
    Wind wind;
    Sky sky;
    Land land;
    Camera camera;
    ivec2 picture_size{1280, 720};
    int segment_limit = 4'000'000;
};

}  // namespace sapwood
