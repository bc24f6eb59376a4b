#pragma once

#include "base/geometry.hpp"

namespace sapwood {

// Stochastic simplification (Cook et al. 2007, "Stochastic simplification of aggregate detail"): draws a fraction
// `kept` of many similar elements, enlarged by `gain` so that their total area is unchanged. Each has a random rank
// from 0 to 1. Its area falls linearly to 0 between the ranks kept and kept * (1 + band), so that none pops.
struct Thinning {
    static constexpr float band = 0.5f;  // the width of the transition, as a fraction of `kept`

    explicit Thinning(float share = 1) : kept(std::clamp(share, 0.01f, 1.f)) {
        const float fading = std::min(band * kept, 1 - kept);
        gain = 1 / (kept + fading - fading * fading / (2 * band * kept));
    }

    float last_rank() const { return kept * (1 + band); }

    // The factor for an element's area. It must match thinned_area in shaders/common/instancing.glsl.
    float area(float rank) const { return saturate((last_rank() - rank) / (band * kept)) * gain; }

    float kept, gain;
};

}  // namespace sapwood
