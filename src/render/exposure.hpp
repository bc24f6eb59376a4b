#pragma once

#include "base/geometry.hpp"

namespace sapwood {

// One of the pictures that are averaged into a frame. Each is lit by a single directional light: a point on the sun's
// disc, or a direction in the sky. Their mean therefore has soft shadows, and true occlusion of the sky.
struct Exposure {
    // The only one, unjittered.
    explicit Exposure(vec3 toward_sun) : toward_light(toward_sun) {}

    // `sun_radius` is in radians.
    Exposure(vec3 toward_sun, float sun_radius, int number, int count);

    vec3 toward_light;
    float of_sunlight = 1, of_skylight = 0;  // the light is the sum of these multiples of the two
    float baked_sky = 1;                     // the share of the sky's light that is left to baked ambient occlusion
    vec2 in_pixel{0};                        // from -1/2 to 1/2
    vec2 on_lens{0};                         // in the unit disc
};

}  // namespace sapwood
