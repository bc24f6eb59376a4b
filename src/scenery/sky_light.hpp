#pragma once

#include "plant/scene_state.hpp"
#include "scenery/atmosphere.hpp"

namespace sapwood {

// The light of a scattering sky, in linear RGB, as a camera that has set its exposure sees it. A white surface that
// faces the sun has the radiance `sunlight`, and one under the open sky has `skylight`. At night the moon takes the
// sun's place.
struct SkyLight {
    SkyLight(const Sky& sky, float sun_elevation);

    // Toward the horizon, at an angle in radians round from the sun.
    vec3 at_horizon(float from_sun) const;

    std::vector<vec4> view;  // as sky_view
    vec3 sunlight{0}, skylight{0};
    vec3 on_clouds{0};  // sunlight at their height
};

}  // namespace sapwood
