#pragma once

#include <array>

#include "base/geometry.hpp"
#include "base/random.hpp"

namespace sapwood {

// The outline at which shoots slow to a stop. It stands for what limits a real crown, such as lifting water.
struct Crown {
    float height = 0;  // segments; 0 for no outline
    float width = 60;  // segments
    float waist = 0.35f;
    float point = 0;
    float lumps = 0.25f;
};

// A crown's outline at one moment of one tree's life.
class Outline {
public:
    // `base` is the clear trunk in segments, `share` how much of its final size the crown has reached, and `drift`
    // how far its middle moves sideways for each unit of height.
    Outline(const Crown& crown, Key seed, float base, float share, vec3 drift) : crown_(crown), drift_(drift) {
        bottom_ = std::min(base * 0.7f, crown.height * 0.8f) * share;
        const float top = crown.height * share;
        waist_ = glm::mix(bottom_, top, crown.waist);
        per_unit_ = 1.f / glm::max(vec3(crown.width * share / 2, top - waist_, (waist_ - bottom_) * 1.3f), 0.5f);
        for (int i = 0; i < 3; ++i) {
            const vec3 tipped = tilt(up, around(up, uniform(seed, i)), uniform(seed, i + 3, 0.9f, 2.2f));
            waves_[i] = vec4(tipped * (0.8f + 0.45f * static_cast<float>(i)), uniform(seed, i + 6));
        }
    }

    // 1 well inside and 0 outside. `place` is in segments from the foot. It has no branches, for the sake of loops.
    [[gnu::always_inline]] float room(vec3 place, bool is_trunk, bool hanging) const {
        const float rise = place.y - waist_;
        const vec3 offset = place - drift_ * glm::max(0.f, place.y - bottom_);
        const vec3 unit(offset.x * per_unit_.x, rise * per_unit_.y, offset.z * per_unit_.x);
        const float out = std::sqrt(unit.x * unit.x + unit.z * unit.z);
        const float off = rise > 0 ? unit.y : hanging ? 0 : -rise * per_unit_.z;
        const float distance = glm::mix(std::sqrt(out * out + off * off), out + off,
                                        glm::max(0.f, rise > 0 ? crown_.point : -crown_.point));
        const float lumpy = distance + crown_.lumps * lump({unit.x, rise * per_unit_.x, unit.z});
        return ease(is_trunk ? 1.05f : 1.08f, is_trunk ? 0.9f : 0.82f, is_trunk ? unit.y : lumpy);
    }

private:
    // From about -1 to 1.
    float lump(vec3 place) const {
        float sum = 0;
#pragma GCC unroll 3
        for (const vec4& wave : waves_) {
            const float phase = glm::clamp(glm::dot(place, vec3(wave)) + wave.w, -1e3f, 1e3f) + 1024;
            sum += std::abs(phase - static_cast<float>(static_cast<int>(phase)) - 0.5f) * 2 - 0.5f;
        }
        return sum;
    }

    Crown crown_;
    vec3 drift_;
    float bottom_, waist_;
    vec3 per_unit_;  // sideways, above the waist, below it
    std::array<vec4, 3> waves_{};
};

}  // namespace sapwood
