#pragma once

#include "growth/terms/surroundings.hpp"
#include "growth/terms/trunk_path.hpp"

// Gives new segments their headings, by every tropism that a Shoots has switched on.
namespace sapwood {

// What the heading of a new segment depends on.
struct Turn {
    int parent;
    Key key;
    int order, run;  // as in Tree
    float angle;     // degrees: its random turn away from the parent
    float bearing;   // from 0 to 1: the side to which it makes that turn; see turning_side
    vec3 swerve{0};  // a further turn, which the pull to the sun does not weaken
    float reach = 0;
    std::uint8_t shoot_random = 0;
};

// In segments. A shoot with more reach than this levels out near the ground; one with less stops there.
inline constexpr float twig_reach = 4;

// The point from which a crown spreads, a little below the top of the clear trunk or of the drawn one.
inline vec3 crown_origin(const Tree& tree, const Shoots& shoots) {
    constexpr float share = 0.8f;
    if (!shoots.trunk.path.empty()) return tree.foot + place_on_trunk(shoots, share * segments_on_path(shoots));
    return tree.foot + up * (share * shoots.segment_length * static_cast<float>(shoots.trunk.clear));
}

// (wander / 70°)³, at most 1: the weight with which a high wander overrides branches.steady and makes limbs meander. It
// is under 0.1 below 30°, so it barely affects the species, while the top of the slider twists whole limbs.
inline float meander_weight(const Shoots& shoots) {
    constexpr float wildest = 70;  // degrees
    const float share = std::min(shoots.wander / wildest, 1.f);
    return share * share * share;
}

// What the pipe model gives a segment that carries only itself.
inline float tip_thickness(const Shoots& shoots) { return shoots.tip_width / std::sqrt(1 + shoots.twig_taper); }

// The bud for a turn, with the fraction `grown` of its full length. `steer` gives it its heading.
inline Bud bud_of(const Turn& turn, const Shoots& shoots, float grown) {
    constexpr float least_grown = 0.01f;  // so that it has a direction to draw
    return {.parent = turn.parent,
            .reach = turn.reach,
            .key = turn.key,
            .length = shoots.segment_length,
            .grown = std::max(grown, least_grown),
            .thickness = tip_thickness(shoots),
            .order = static_cast<std::uint8_t>(std::min(turn.order, 255)),
            .shoot_random = turn.shoot_random,
            .run = static_cast<std::uint16_t>(turn.run)};
}

// The heading to which the trunk rights itself: straight up, or with trunk.curl a helix about that.
vec3 trunk_goal(const Tree& tree, const Shoots& shoots, int run);

// The mean direction of the last segments of a shoot.
vec3 recent_course(const Tree& tree, int last);

// The segment that continues a tip's shoot, with a random turn of up to `wander` degrees.
Turn onward_turn(const Tree& tree, const Shoots& shoots, int tip);

// For Explain: the heading after the random turn alone, and the direction of the sun. A new segment's heading lies
// `sun_pull` of the way from the first to the second.
struct TurnParts {
    vec3 wandered, toward_sun;
};
TurnParts parts_of(const Turn& turn, const Tree& tree, const Shoots& shoots, vec3 sun);

// Sets the heading of buds[k] from turns[k].
void steer(std::span<Bud> buds, std::span<const Turn> turns, const Tree& tree, const Shoots& shoots,
           const Surroundings& around);

// Call after `steer`. Bends the buds onto trunk.path and round the obstacles, if there are any.
void guide(std::span<Bud> buds, const Tree& tree, const Shoots& shoots, const Surroundings& around);

}  // namespace sapwood
