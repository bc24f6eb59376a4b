#pragma once

#include "growth/geometry.hpp"

namespace sapwood {

struct Sun {
    float elevation = 90;  // degrees above the horizon
    float azimuth = -60;   // degrees: 0 is behind the unturned camera, 90 on its right
};

inline vec3 direction(const Sun& sun) {
    const auto from_zenith = portable::sin_cos_degrees(90 - sun.elevation);
    const auto bearing = portable::sin_cos_degrees(sun.azimuth);
    return {from_zenith.sin * bearing.sin, from_zenith.cos, from_zenith.sin * bearing.cos};
}

}  // namespace sapwood
