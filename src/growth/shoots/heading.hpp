#pragma once

#include "growth/shoots/trunk_path.hpp"

namespace sapwood {

// A new segment, as far as its heading depends on it.
struct Turn {
    int parent;
    Key key;
    int order, run;
    float angle;     // degrees away from the parent, before any pull
    float bearing;   // turns round the parent; a flat tree goes left in the first half and right in the second
    vec3 swerve{0};  // a further turn at right angles to the parent, as long as its angle in radians
    float reach = 0;
    std::uint8_t dice = 0;
};

// A shoot with more reach than this, in segments, turns aside near the ground. One with less stops there.
inline constexpr float twig_reach = 4;

// The place from which a crown spreads.
inline vec3 heart_of(const Tree& tree, const Shoots& shoots) {
    if (!shoots.trunk.path.empty()) return tree.foot + place_on_trunk(shoots, 0.8f * segments_on_path(shoots));
    return tree.foot + up * (0.8f * shoots.segment_length * static_cast<float>(shoots.trunk.clear));
}

// From 0 to 1: how far wander is past what a shoot can recover from. It is next to nothing below 30 degrees.
inline float wildness(const Shoots& shoots) {
    const float share = std::min(shoots.wander / 70, 1.f);
    return share * share * share;
}

// Which way a random turn goes.
inline vec3 side_of(const Turn& turn, vec3 before, const Shoots& shoots) {
    return shoots.flat ? left_of(before) * std::copysign(1.f, 0.5f - turn.bearing) : around(before, turn.bearing);
}

// A flat tree feels the sun in its own plane.
inline vec3 felt_sun(const Shoots& shoots, vec3 sun) { return shoots.flat ? unit_or({sun.x, sun.y, 0}, up) : sun; }

inline float tip_thickness(const Shoots& shoots) { return shoots.tip_width / std::sqrt(1 + shoots.twig_taper); }

// With no heading yet.
inline Bud bud_of(const Turn& turn, const Shoots& shoots, float grown) {
    return {.parent = turn.parent,
            .reach = turn.reach,
            .key = turn.key,
            .length = shoots.segment_length,
            .grown = std::max(grown, 0.01f),
            .thickness = tip_thickness(shoots),
            .order = static_cast<std::uint8_t>(std::min(turn.order, 255)),
            .dice = turn.dice,
            .run = static_cast<std::uint16_t>(turn.run)};
}

// Gives each bud its heading, from the turn beside it.
void steer(std::span<Bud> buds, std::span<const Turn> turns, const Tree& tree, const Shoots& shoots,
           const Surroundings& around);

}  // namespace sapwood
