#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/mat4x4.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

#include "base/portable_math.hpp"

namespace sapwood {

using glm::ivec2;
using glm::ivec3;
using glm::mat4;
using glm::uvec4;
using glm::vec2;
using glm::vec3;
using glm::vec4;

inline constexpr float pi = std::numbers::pi_v<float>;
inline constexpr float degree = pi / 180;
inline constexpr vec3 up{0, 1, 0};

inline float saturate(float x) { return glm::min(glm::max(x, 0.f), 1.f); }

// Hermite interpolation from 0 at `from` to 1 at `to`. Unlike GLSL's, it allows `to` < `from`.
inline float smoothstep(float from, float to, float x) {
    const float t = saturate((x - from) / (to - from));
    return t * t * (3 - 2 * t);
}

inline vec3 unit_or(vec3 v, vec3 fallback) {
    const float length = glm::length(v);
    return length > 1e-12f ? v * (1 / length) : fallback;
}

// The t in [0, 1] for which t × step is nearest to `place`: the projection of a point onto a line segment.
template <class Vector>
float closest_parameter(Vector step, Vector place) {
    return saturate(glm::dot(place, step) / (glm::dot(step, step) + 1e-30f));
}

// The direction at right angles to `heading` in the x-y plane, on its left.
inline vec3 left_of(vec3 heading) { return unit_or({-heading.y, heading.x, 0}, {-1, 0, 0}); }

// The direction at right angles to `heading` that is `turns` × 360° round it from left_of(heading).
inline vec3 around(vec3 heading, float turns) {
    const vec3 left = left_of(heading);
    const auto [sin, cos] = portable::sin_cos(turns * 2 * portable::pi);
    return left * cos + glm::cross(heading, left) * sin;
}

// `heading` turned toward `side`, which is a unit vector at right angles to it.
inline vec3 tilt(vec3 heading, vec3 side, float radians) {
    const auto [sin, cos] = portable::sin_cos(radians);
    return heading * cos + side * sin;
}

struct Box {
    vec3 low{std::numeric_limits<float>::max()};
    vec3 high{std::numeric_limits<float>::lowest()};

    bool empty() const { return low.x > high.x; }
    void add(vec3 point) { add({point, point}); }
    void add(const Box& other) {
        low = glm::min(low, other.low);
        high = glm::max(high, other.high);
    }
};

}  // namespace sapwood
