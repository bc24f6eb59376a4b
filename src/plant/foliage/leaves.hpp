#pragma once

#include "plant/instances.hpp"
#include "plant/look.hpp"

namespace sapwood {

// The projected area of all the leaves on a segment of unit length, averaged over view directions.
inline float leaf_area(const Foliage& foliage) {
    return 0.4f * foliage.density * foliage.size * foliage.size * foliage.width;
}

inline Profile profile_of(Foliage::Shape shape) {
    using enum Profile;
    constexpr std::array profiles{wood, broad, lobed, narrow, needles, spike};
    return profiles.at(static_cast<int>(shape));
}

// Spatial noise from 0 to 1. It is similar for neighbouring twigs, so whole boughs change colour and shed together.
float bough_noise(vec3 place, float segment_length);

// Sine and cosine of an angle in turns, from a table of 256 entries.
portable::SinCos on_circle(float turns);

}  // namespace sapwood
