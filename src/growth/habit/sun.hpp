#pragma once

#include "base/geometry.hpp"

namespace sapwood {

struct Sun {
    float elevation = 90;  // degrees above the horizon
    float azimuth = -60;   // degrees: 0 is behind a camera whose yaw is 0, and 90 is on its right
    float skylight = 0;
    float overhead = 0;

    bool operator==(const Sun&) const = default;
};

inline vec3 direction(const Sun& sun) {
    const auto from_zenith = portable::sin_cos_degrees(90 - sun.elevation);
    const auto bearing = portable::sin_cos_degrees(sun.azimuth);
    return {from_zenith.sin * bearing.sin, from_zenith.cos, from_zenith.sin * bearing.cos};
}

// The direction that shoots are pulled in. Over a day a high sun circles the sky, and its light averages out overhead;
// a low one stays on one side. So the pull is normalize(sun + 10 skylight sin²(elevation) up).
inline vec3 growing_direction(const Sun& sun) {
    const vec3 toward = direction(sun);
    return glm::normalize(toward + up * (10 * sun.skylight * toward.y * toward.y));
}

// The direction from which the shade that affects growth is cast.
inline vec3 shading_direction(const Sun& sun) {
    const vec3 light = growing_direction(sun);
    return sun.overhead == 0 ? light : glm::normalize(glm::mix(light, up, sun.overhead));
}

}  // namespace sapwood
