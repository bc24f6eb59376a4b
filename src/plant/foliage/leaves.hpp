#pragma once

#include "plant/instances.hpp"
#include "plant/look.hpp"

namespace sapwood {

// Of all the leaves on a twig one unit long, from an average direction.
inline float leaf_area(const Foliage& foliage) {
    return 0.4f * foliage.density * foliage.size * foliage.size * foliage.width;
}

inline Profile profile_of(Foliage::Shape shape) {
    using enum Profile;
    constexpr std::array profiles{wood, broad, lobed, narrow, needles, spike};
    return profiles.at(static_cast<int>(shape));
}

// From 0 to 1, alike for neighbouring twigs, so that whole boughs turn and fall together.
float bough_noise(vec3 place, float segment_length);

// A fast and coarse sine and cosine of a share of a circle.
portable::SinCos on_circle(float turns);

}  // namespace sapwood
