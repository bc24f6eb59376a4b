#pragma once

#include "plant/scene_state.hpp"

// The land round a scene under a scattering sky. It is level under the trees, and rises to hills. Lengths are in
// metres.
namespace sapwood {

// A polar grid about the origin. Its rings are evenly spaced in the logarithm of the radius, out to `farthest_land`.
inline constexpr int land_bearings = 768, land_rings = 73;
inline constexpr float farthest_land = 14'000;

// The columns of assets/impostors.png.
inline constexpr int impostor_kinds = 6, first_conifer = 4;

// Laid out as far_tree.vert reads it.
struct FarTree {
    vec3 foot;
    float height;
    float kind;
    float aspect;  // its width over its height; negative if it is mirrored
    float sunk;    // the share of its height that is underground, which makes a bush of a crown
    float random;
};

struct Countryside {
    // All that it is made from.
    struct Plan {
        explicit Plan(const SceneState& state);
        bool operator==(const Plan&) const = default;

        Key seed;
        float level_radius;
        float nearest_tree;  // infinite if there are none
        float conifers;
        int ridges;
        float steepest;  // the highest hills' height over their distance
        float roughness;
        bool farmed;
    };

    explicit Countryside(const Plan& plan);

    std::vector<vec4>
        relief;  // ring by ring: the height, its slopes in x and z, and how far it stands out, from 0 to 1
    std::vector<FarTree> trees;  // the farthest first
};

}  // namespace sapwood
