#pragma once

#include <array>

#include "base/random.hpp"
#include "shape/look.hpp"

namespace sapwood {

// The wind on one tree at one moment: a few oscillators that all its shoots share, each picking one by its phase.
class Breeze {
public:
    static constexpr int phases = 32;

    // `delay` is in seconds; it lets a gust cross a forest.
    Breeze(const Wind& wind, double clock, double delay);

    bool calm() const { return calm_; }

    // The sideways push on wood. `thinness` runs from 0, a trunk's slow sway, to 1, a twig's quick one.
    vec3 push(int phase, float thinness) const {
        return thinness < 0.5f ? glm::mix(trunk_, limbs_[phase], 2 * thinness)
                               : glm::mix(limbs_[phase], twigs_[phase], 2 * thinness - 1);
    }

    vec3 flutter(int phase) const { return leaves_[phase]; }

private:
    bool calm_;
    vec3 trunk_{0};
    std::array<vec3, phases> limbs_{}, twigs_{}, leaves_{};
};

// How far round a cycle of about `hertz` the clock is, from 0 to 1. In a looping wind every cycle fits the loop.
float cycle(const Wind& wind, double clock, double hertz);

}  // namespace sapwood
