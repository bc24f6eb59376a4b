#pragma once

#include "view/level_of_detail.hpp"

namespace sapwood {

// The settings that trade quality for speed. A grade gives the same picture on any machine; the defaults are `good`.
struct Quality {
    float samples = 1.5f;                // supersampling factor along each axis
    int exposures = 1;                   // pictures that are averaged, each with its light and its lens jittered
    float shadow_texel = 1.4f;           // pixels
    int largest_shadow = 2560;           // texels
    Thresholds seen{0.45f, 9, 1.3f};     // level of detail for the camera, in pixels
    Thresholds casting{1.2f, 20, 1.5f};  // for shadows and reflections, in their texels
    float leafy_twigs = 0.15f;           // the fraction of the thinnest wood that is drawn when leaves hide it
    float leaf_mip_bias = -0.5f;         // lower shows finer leaves, which shimmer unless there are samples enough
    float grass = 1;                     // the fraction of the grass tufts that is drawn
    int grass_grid = 96;                 // tufts along each side of the grid
    float hidden_sprays = 0.42f;         // the fraction that is drawn of those deep in the crown or behind it
    bool coarse_leaves = false;          // see COARSE in shaders/spray.vert
    int ground_taps = 8;                 // samples of the ground's shadow
    bool fine_land = true;               // its grain, every hill and far tree, and the frayed edges of clouds
    bool grass_waves = true;             // and its swaying tufts, except at the foot of the tree
    int sky_width = 384;                 // texels, of a painted sky
    float cloud_texel = 1.6f;            // pixels
    int cloud_steps = 40;
    float backdrop = 1;   // its size, relative to the picture
    float mirror = 0.6f;  // the same for the pond's reflection
    bool lens = true;     // bloom and depth of field

    bool operator==(const Quality& other) const = default;
};

// Also for a window in motion on a slow machine.
inline constexpr Quality draft_quality{.samples = 1,
                                       .shadow_texel = 3.2f,
                                       .largest_shadow = 640,
                                       .seen = {2.2f, 42, 2.6f},
                                       .casting = {2.5f, 20, 1.5f},
                                       .leaf_mip_bias = -0.3f,
                                       .grass = 0.45f,
                                       .grass_grid = 48,
                                       .hidden_sprays = 0.05f,
                                       .coarse_leaves = true,
                                       .ground_taps = 1,
                                       .fine_land = false,
                                       .grass_waves = false,
                                       .sky_width = 192,
                                       .cloud_texel = 4,
                                       .cloud_steps = 20,
                                       .mirror = 0.3f,
                                       .lens = false};

inline constexpr Quality best_quality{.samples = 1,
                                      .exposures = 24,
                                      .shadow_texel = 1.1f,
                                      .seen = {0.3f, 5, 1},
                                      .leaf_mip_bias = -1.7f,
                                      .hidden_sprays = 1,
                                      .cloud_texel = 1.2f,
                                      .cloud_steps = 64};

inline Quality quality_of(Grade grade) {
    return grade == Grade::draft ? draft_quality : grade == Grade::best ? best_quality : Quality();
}

}  // namespace sapwood
