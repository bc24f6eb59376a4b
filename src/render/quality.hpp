#pragma once

#include "view/level_of_detail.hpp"

namespace sapwood {

// The settings that trade quality for speed. Every exported file uses the defaults, on any machine.
struct Quality {
    int samples = 2;                     // supersampling factor along each axis
    float shadow_texel = 1.4f;           // pixels
    int largest_shadow = 2560;           // texels
    Thresholds seen{0.45f, 9, 1.3f};     // level of detail for the camera, in pixels
    Thresholds casting{1.2f, 20, 1.5f};  // for shadows and reflections, in their texels
    float leafy_twigs = 0.15f;           // the fraction of the thinnest wood that is drawn when leaves hide it
    float grass = 1;                     // the fraction of the grass tufts that is drawn
    int grass_grid = 96;                 // tufts along each side of the grid
    bool all_sprays = true;              // if false, sprays hidden deep in the crown or behind it are culled
    int ground_taps = 4;                 // shadow samples at grazing angles; 1 also drops the detail texture there
    int sky_width = 384;                 // texels
    float mirror = 0.6f;                 // the size of the pond's reflection target, relative to the picture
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
