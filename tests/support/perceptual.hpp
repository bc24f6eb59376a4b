#pragma once

#include <array>

#include "base/perceptual.hpp"

namespace sapwood::test {

// Values for --set that a comparison of pictures must notice: a magenta trunk, no shadow, a sun moved by 150°, and no
// leaves.
inline constexpr std::array faults_of_a_lit_oak{"wood.colour=magenta", "look.shadow=0", "sun.azimuth=80",
                                                "foliage.shape=none"};

}  // namespace sapwood::test
