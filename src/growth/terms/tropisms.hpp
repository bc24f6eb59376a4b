#pragma once

#include "base/geometry.hpp"

// Tropisms: how a shoot's heading responds to the sun and to gravity. A turn is a vector at right angles to the
// heading, whose length is its angle in radians, so that several turns can be summed and applied once.
namespace sapwood {

// The whole turn from `heading` to `goal`. Both are unit vectors.
inline vec3 turn_toward(vec3 heading, vec3 goal) {
    const float cosine = glm::dot(goal, heading);
    const vec3 sideways = goal - heading * cosine;
    const float sine = glm::length(sideways);
    return sine > 1e-6f ? sideways * (portable::angle(sine, cosine) / sine) : vec3(0);
}

inline vec3 turned(vec3 heading, vec3 turn) {
    const float angle = glm::length(turn);
    return angle > 1e-9f ? tilt(heading, turn * (1 / angle), angle) : heading;
}

// The way that a random turn goes, for a `bearing` from 0 to 1: round the heading, or in a flat tree left or right.
inline vec3 turning_side(vec3 heading, float bearing, bool flat) {
    return flat ? left_of(heading) * std::copysign(1.f, 0.5f - bearing) : around(heading, bearing);
}

// Phototropism: pull × the turn to the sun, plus (1 - pull) × a random turn of `degrees` toward `side`.
inline vec3 sunward_turn(vec3 heading, vec3 sun, float pull, vec3 side, float degrees) {
    return pull * turn_toward(heading, sun) + side * ((1 - pull) * degrees * degree);
}

// A flat tree feels only the part of the sun's direction that lies in its plane.
inline vec3 felt_sun(vec3 sun, bool flat) { return flat ? unit_or({sun.x, sun.y, 0}, up) : sun; }

// Plagiotropism, the levelling of side shoots: what to add to the heading's y.
inline float levelling(vec3 heading, float strength) { return -strength * heading.y; }

// The same for a shoot that hangs by its own weight, `run` segments from its start.
inline float drooping(int run, float strength) {
    constexpr float stiff_length = 8;  // segments, over which the droop sets in
    return -strength * std::min(1.f, static_cast<float>(run) / stiff_length);
}

}  // namespace sapwood
