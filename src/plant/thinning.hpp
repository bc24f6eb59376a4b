#pragma once

#include "base/geometry.hpp"

namespace sapwood {

// Lets a share of many like things stand in for all of them, enlarged to the same area in sum (Cook et al. 2007,
// "Stochastic simplification of aggregate detail"). Each shrinks away as the share falls past its rank, so none pops.
struct Thinning {
    static constexpr float band = 0.5f;  // the ranks that are shrinking, as a share of those kept

    explicit Thinning(float share = 1) : kept(std::clamp(share, 0.01f, 1.f)) {
        const float fading = std::min(band * kept, 1 - kept);
        gain = 1 / (kept + fading - fading * fading / (2 * band * kept));
    }

    float last_rank() const { return kept * (1 + band); }

    // As thinned_area in shaders/common/instancing.glsl.
    float area(float rank) const { return saturate((last_rank() - rank) / (band * kept)) * gain; }

    float kept, gain;
};

}  // namespace sapwood
