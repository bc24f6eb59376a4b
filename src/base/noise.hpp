#pragma once

#include <array>

#include "base/geometry.hpp"
#include "base/random.hpp"

namespace sapwood {

// Smooth value noise from 0 to 1, with features about a unit across. It repeats after `period`, which is at most 64.
inline float tiling_noise(vec2 point, ivec2 period) {
    constexpr int side = 64;
    static constexpr auto lattice = [] {
        std::array<float, side * side> values{};
        for (int i = 0; i < side * side; ++i) values[i] = uniform(1, i);
        return values;
    }();
    const vec2 shifted = glm::clamp(point, -8192.f, 8192.f) + 8192.f;  // so that truncation is a floor
    const ivec2 cell(shifted), low = cell % period, high = (cell + 1) % period;
    vec2 share = shifted - vec2(cell);
    share = share * share * (3.f - 2.f * share);
    const auto row = [&](int y) { return glm::mix(lattice[y * side + low.x], lattice[y * side + high.x], share.x); };
    return glm::mix(row(low.y), row(high.y), share.y);
}

inline float noise(vec2 point) { return tiling_noise(point, {64, 64}); }

// One byte of a key as a number in [0, 1). This gives eight 8-bit random numbers for the cost of one hash.
inline float byte_of(Key key, auto index) {
    return static_cast<float>(static_cast<int>(key >> (8 * static_cast<int>(index)) & 255)) / 256;
}

// Smooth value noise in space, from -1 to 1 in each part, with features about a unit across.
inline vec3 vector_noise(vec3 point, Key seed) {
    const vec3 corner = glm::floor(point), within = point - corner, share = within * within * (3.f - 2.f * within);
    vec3 sum(0);
    for (int k = 0; k < 8; ++k) {
        const ivec3 side(k & 1, k >> 1 & 1, k >> 2), at = (ivec3(corner) + side) & 1023;
        const vec3 weights = glm::mix(1.f - share, share, vec3(side));
        const Key key = derive(seed, at.x | at.y << 10 | at.z << 20);
        const vec3 value(byte_of(key, 0), byte_of(key, 1), byte_of(key, 2));
        sum += (value - 0.5f) * (2 * weights.x * weights.y * weights.z);
    }
    return sum;
}

}  // namespace sapwood
