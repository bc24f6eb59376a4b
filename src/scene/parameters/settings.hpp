#pragma once

#include <span>
#include <string>

#include "growth/stand.hpp"
#include "plant/scene_state.hpp"
#include "scene/camera.hpp"
#include "scene/film/film_settings.hpp"

namespace sapwood {

struct Species {
    Habit habit;
    Appearance appearance;
    std::string name;  // of a forest's kind
};

// The value of every parameter. The defaults here are part of the file format: a scene that does not name a
// parameter gets its default, so a default never changes, and a new parameter's default leaves old scenes as they were.
struct Settings : Environment {
    Camera camera;
    Explain explain;
    std::int64_t seed = 1;
    int steps = 140;
    int steps_per_year = 2;
    float speed = 4;  // steps a second
    Species species;
    std::vector<Species> kinds;  // a forest's mix, which grows instead of `species`
    Forest forest;
    FilmSettings film;
    ivec2 picture_size{1280, 720};
    Grade quality = Grade::good;
    int segment_limit = 4'000'000;

    std::span<const Species> planted() const { return kinds.empty() ? std::span(&species, 1) : kinds; }
};

}  // namespace sapwood
