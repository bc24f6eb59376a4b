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

// Everything that determines a picture, apart from the stand (the trees themselves) and the view.
struct SceneState : Environment {
    std::vector<Appearance> kinds;
    int trees = 1;
    std::vector<vec3> rooted_positions;  // the base positions of the trees that have roots
    float soil_depth = 0;                // the deepest that roots may go; above 0, the ground is cut away to show them
    float spread = 0;                    // how far the farthest tree stands from the origin
    Key seed = 0;                        // for the backdrop
    float life = 1;                      // the share of the scene's life that has passed
    int steps_left = 0;                  // growth steps still to come
    bool endless = false;                // the trees live, so a moment must not depend on where the scene stops
    float fall_steps = 1;                // the steps that dead wood takes to fall
    float fraction = 1;                  // progress through the stand's latest step, from 0 to 1
    double clock = 0;                    // seconds
    int cleared = -1;                    // wood that died up to this step has already fallen
};

// Whether the last step is over, so that its first keyframe will not be shown again.
inline bool finished(const SceneState& state) { return !state.endless && state.steps_left == 0 && state.fraction == 1; }

// Whether the sky is computed from the scattering of sunlight, over a land in relief. Otherwise both are painted, as a
// coast always is.
inline bool scatters(const Environment& environment) {
    return environment.sky.model == Sky::Model::scattering && environment.look.traits().lit &&
           outdoors(environment.look) && !environment.land.coast;
}

inline bool any_leaves(const SceneState& state) {
    return std::ranges::any_of(state.kinds, [](const Appearance& kind) { return has_leaves(kind.foliage); });
}

// From 0 to 1, as season.time.
inline float time_of_year(const SceneState& state) {
    return glm::fract(state.season.time - state.season.years * (1 - state.life));
}

}  // namespace sapwood
