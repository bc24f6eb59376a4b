#pragma once

#include <array>

#include "base/geometry.hpp"
#include "base/random.hpp"

namespace sapwood {

// Smooth value noise from 0 to 1, with features about a unit across.
inline float noise(vec2 point) {
    constexpr int side = 64;
    static constexpr auto lattice = [] {
        std::array<float, side * side> values{};
        for (int i = 0; i < side * side; ++i) values[i] = uniform(1, i);
        return values;
    }();
    const vec2 shifted = glm::clamp(point, -8192.f, 8192.f) + 8192.f;  // so that truncation is a floor
    const ivec2 cell(shifted);
    vec2 share = shifted - vec2(cell);
    share = share * share * (3.f - 2.f * share);
    const int left = cell.x & (side - 1), right = (cell.x + 1) & (side - 1);
    const auto row = [&](int y) {
        const float* values = &lattice[(y & (side - 1)) * side];
        return glm::mix(values[left], values[right], share.x);
    };
    return glm::mix(row(cell.y), row(cell.y + 1), share.y);
}

inline float layered_noise(vec2 point, int octaves) {
    float sum = 0, total = 0, weight = 1;
    for (int octave = 0; octave < octaves; ++octave, weight *= 0.52f) {
        sum += weight * noise(point);
        total += weight;
        point = vec2(1.6f * point.x + 1.2f * point.y, 1.6f * point.y - 1.2f * point.x) + 7.3f;
    }
    return sum / total;
}

// One byte of a key as a number from 0 to 1. Where eight coarse draws will do, they cost one hash.
inline float byte_of(Key key, int index) {
    return static_cast<float>(static_cast<int>(key >> (8 * index) & 255)) / 256;
}

}  // namespace sapwood
