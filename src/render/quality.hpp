#pragma once

#include "view/level_of_detail.hpp"

namespace sapwood {

// What a picture of the natural style may cost. The defaults are those of every file, on any machine.
struct Quality {
    int samples = 2;                     // along a pixel's side
    float shadow_texel = 1.4f;           // pixels
    int largest_shadow = 2560;           // texels
    Thresholds seen{0.45f, 9, 1.3f};     // in pixels
    Thresholds casting{1.2f, 20, 1.5f};  // in shadow texels
    float leafy_twigs = 0.15f;           // the share of the thinnest wood that is drawn in a crown in leaf
    float grass = 1;                     // the share of the tufts
    int grass_grid = 96;                 // tufts along its side
    bool all_sprays = true;              // or those behind the crown's heart are left out
    int ground_taps = 4;                 // at a grazing angle; with 1, the ground also loses its grain there
    int sky_width = 384;                 // texels
    float mirror = 0.6f;                 // the size of what a pond mirrors, as a share of the picture's
};

// For a window that is in motion on a software renderer.
inline constexpr Quality draft_quality{.samples = 1,
                                       .shadow_texel = 3.2f,
                                       .largest_shadow = 640,
                                       .seen = {1.8f, 36, 2.6f},
                                       .casting = {2.5f, 20, 1.5f},
                                       .grass = 0.45f,
                                       .grass_grid = 56,
                                       .all_sprays = false,
                                       .ground_taps = 1,
                                       .sky_width = 192,
                                       .mirror = 0.3f};

}  // namespace sapwood
