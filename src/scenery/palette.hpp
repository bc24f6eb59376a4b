#pragma once

#include "plant/scene_state.hpp"

namespace sapwood {

// The scenery's colours for the time of day and of year, in sRGB.
struct Palette {
    explicit Palette(const SceneState& state);

    vec3 ground(vec3 colour) const { return lit ? colour * (skylight * 0.6f + sunlight * 0.42f) : ink; }

    bool lit;  // if false, the land is drawn in `ink`
    vec3 toward_sun;
    float dusk;  // 0 by day, 1 at sunset
    vec3 zenith, horizon, glow;
    vec3 daylight;  // on clouds and far snow
    vec3 sunlight, skylight;
    float shadows;  // the strength of shadows, which fades in twilight
    vec3 ink, paper;
    vec3 turf;            // the land's colour at this time of year
    float snow, flowers;  // how much of each there is at this time of year
    vec3 woods;           // the colour of distant broadleaved trees at this time of year
    vec3 air;             // what distant things fade to
};

}  // namespace sapwood
