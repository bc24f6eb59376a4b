#pragma once

#include <vector>

#include "base/random.hpp"
#include "growth/habit/sun.hpp"
#include "growth/terms/obstacles.hpp"
#include "plant/look.hpp"

namespace sapwood {

// The parameters that all the trees of a picture share.
struct Environment {
    Sun sun;
    Look look;
    Season season;
    Wind wind;
    Sky sky;
    Land land;
    Variety variety;
    Obstacles obstacles;
};

// Everything but the stand and the view that decides a picture.
struct SceneState : Environment {
    std::vector<Appearance> kinds;
    int trees = 1;
    std::vector<vec3> rooted;  // the feet of those that have roots
    float soil_depth = 0;      // that the deepest roots may reach; above 0, the ground is cut away to show them
    float spread = 0;          // how far the farthest tree stands from the origin
    Key seed = 0;              // for the backdrop
    float life = 1;            // the share of the scene's life that has passed
    int steps_left = 0;        // after the stand's last
    float fall_steps = 1;      // how long dead wood takes to fall
    float fraction = 1;        // how far the stand's last step has got
    double clock = 0;          // seconds
    int cleared = -1;          // wood that died up to this step has already fallen
};

// Whether the last step is over, so that its first keyframe will not be shown again.
inline bool finished(const SceneState& state) { return state.steps_left == 0 && state.fraction == 1; }

inline bool any_leaves(const SceneState& state) {
    return std::ranges::any_of(state.kinds, [](const Appearance& kind) { return has_leaves(kind.foliage); });
}

// From 0 to 1, as season.time.
inline float time_of_year(const SceneState& state) {
    return glm::fract(state.season.time - state.season.years * (1 - state.life));
}

}  // namespace sapwood
