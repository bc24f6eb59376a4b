#pragma once

#include <array>

#include "base/image.hpp"

namespace sapwood::test {

// The most visible difference between two pictures, after the manner of S-CIELAB: both are blurred in linear light by
// a Gaussian of `blur` pixels, as the eye blurs them, and the result is the greatest CIE76 colour difference ΔE at any
// pixel. About 2 can just be seen. The greatest is taken, not the mean, so that a fault in a thin trunk counts in full.
float visible_difference(const Image& a, const Image& b, float blur);

// Values for --set that a comparison of pictures must notice: a magenta trunk, no shadow, a sun moved by 150°, and no
// leaves.
inline constexpr std::array faults_of_a_lit_oak{"wood.colour=magenta", "look.shadow=0", "sun.azimuth=80",
                                                "foliage.shape=none"};

}  // namespace sapwood::test
