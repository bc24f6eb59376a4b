#pragma once

#include <array>

#include "base/random.hpp"
#include "growth/habit/shoots.hpp"

namespace sapwood {

// A crown's envelope at one age: two half ellipsoids that meet at the waist, perturbed by noise.
class Outline {
public:
    // `share` is how much of its final size the crown has reached, and `drift` how far its axis moves sideways for each
    // unit of height.
    Outline(const Shoots& shoots, Key seed, float share, vec3 drift) : crown_(shoots.crown), drift_(drift) {
        constexpr float bottom_per_clear = 0.7f, highest_bottom = 0.8f;  // of the clear trunk, and of the height
        constexpr float underside = 1.3f;     // the lower half is stretched, so that the crown does not end in a point
        constexpr float least_radius = 0.5f;  // segments
        bottom_ =
            std::min(static_cast<float>(shoots.trunk.clear) * bottom_per_clear, crown_.height * highest_bottom) * share;
        const float top = crown_.height * share;
        waist_ = glm::mix(bottom_, top, crown_.waist);
        per_radius_ =
            1.f / glm::max(vec3(crown_.width * share / 2, top - waist_, (waist_ - bottom_) * underside), least_radius);

        // The noise is three plane waves of different frequencies, with random phases and roughly horizontal
        // directions.
        constexpr int bearings = 0, tilts = 3, phases = 6;    // the first of each one's three random streams
        constexpr float least_tilt = 0.9f, most_tilt = 2.2f;  // radians from the vertical
        constexpr float lowest_frequency = 0.8f, frequency_step = 0.45f;  // cycles in the crown's radius
        for (int i = 0; i < 3; ++i) {
            const vec3 way =
                tilt(up, around(up, uniform(seed, bearings + i)), uniform(seed, tilts + i, least_tilt, most_tilt));
            waves_[i] =
                vec4(way * (lowest_frequency + frequency_step * static_cast<float>(i)), uniform(seed, phases + i));
        }
    }

    // The factor on a shoot's growth: 1 well inside and 0 outside. `place` is in segments from the foot. Only the top
    // stops the trunk, and the underside does not stop a hanging shoot. It is inlined so that loops over it vectorise.
    [[gnu::always_inline]] float room(vec3 place, bool is_trunk, bool hanging) const {
        constexpr float trunk_slows = 0.9f, trunk_stops = 1.05f, shoot_slows = 0.82f, shoot_stops = 1.08f;  // radii
        const float rise = place.y - waist_;
        const vec3 offset = place - drift_ * glm::max(0.f, place.y - bottom_);
        const vec3 unit(offset.x * per_radius_.x, rise * per_radius_.y, offset.z * per_radius_.x);
        const float out = std::sqrt(unit.x * unit.x + unit.z * unit.z);
        const float off = rise > 0 ? unit.y : hanging ? 0 : -rise * per_radius_.z;
        // crown.point blends the Euclidean norm, which gives a dome, toward the taxicab norm, which gives a cone.
        const float distance = glm::mix(std::sqrt(out * out + off * off), out + off,
                                        glm::max(0.f, rise > 0 ? crown_.point : -crown_.point));
        const float lumpy = distance + crown_.lumps * lump({unit.x, rise * per_radius_.x, unit.z});
        return smoothstep(is_trunk ? trunk_stops : shoot_stops, is_trunk ? trunk_slows : shoot_slows,
                          is_trunk ? unit.y : lumpy);
    }

private:
    // A sum of triangle waves, from about -1 to 1.
    float lump(vec3 place) const {
        float sum = 0;
#pragma GCC unroll 3
        for (const vec4& wave : waves_) {
            const float phase =
                glm::clamp(glm::dot(place, vec3(wave)) + wave.w, -1e3f, 1e3f) + 1024;  // so that a cast floors it
            sum += std::abs(phase - static_cast<float>(static_cast<int>(phase)) - 0.5f) * 2 - 0.5f;
        }
        return sum;
    }

    Crown crown_;
    vec3 drift_;
    float bottom_, waist_;
    vec3 per_radius_;  // 1 over the radius: sideways, above the waist, and below it
    std::array<vec4, 3> waves_{};
};

}  // namespace sapwood
