#pragma once

#include "plant/scene_state.hpp"

namespace sapwood {

// The position of the sun, or at night of the moon.
struct Daylight {
    float elevation = 0, azimuth = 0;  // as the sun's
    float night = 0;                   // as sky.night
};

// `time` runs from 0 at sunrise to 1 at the next. The sun rises on the left and crosses the picture, and the moon
// returns behind the eye.
Daylight daylight_at(float time);

// Sets the sun's position and sky.night from sky.hour, unless that is 0.
void follow_the_hour(Environment& environment);

}  // namespace sapwood
