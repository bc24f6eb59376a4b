#include "growth/shoots/heading.hpp"

namespace sapwood {
namespace {

// Turns are vectors at right angles to a heading, as long as their angle in radians, so that they can be added.
vec3 turn_toward(vec3 heading, vec3 goal) {
    const float cosine = glm::dot(goal, heading);
    const vec3 sideways = goal - heading * cosine;
    const float sine = glm::length(sideways);
    return sine > 1e-6f ? sideways * (portable::angle(sine, cosine) / sine) : vec3(0);
}

vec3 turned(vec3 heading, vec3 turn) {
    const float angle = glm::length(turn);
    return angle > 1e-9f ? tilt(heading, turn * (1 / angle), angle) : heading;
}

// Straight up, or a serpentine about it.
vec3 trunk_goal(const Tree& tree, const Shoots& shoots, int run) {
    const float phase = 0.3f * static_cast<float>(run) + 2 * pi * uniform(tree.key[0], 0);
    const auto [across, deep] = portable::sin_cos(phase);
    return turned(up, shoots.trunk.curl * degree * vec3(across, 0, shoots.flat ? 0 : 0.4f * deep));
}

// Calls term(k, brighter) for each bud, with the way in which light increases at its parent's end if it `seeks`.
void each_in_light(std::span<Bud> buds, const Tree& tree, const ShadeGrid& shade, bool seeks, auto term) {
    for (std::size_t first = 0; first < buds.size(); first += block_size) {
        Block parents;
        for (const Bud& bud : buds.subspan(first, std::min<std::size_t>(block_size, buds.size() - first)))
            parents.add_if(bud.parent, true);
        std::array<BlockValues, 4> light;
        for (int side = 0; side < 4 && seeks; ++side) {
            BlockPoints points(parents, tree.end);
            for (float& coordinate : std::span(side < 2 ? points.x : points.z).first(points.count))
                coordinate += side % 2 == 0 ? shade.cell() : -shade.cell();
            light[side] = shade.light(points);
        }
        for (int k = 0; k < parents.size(); ++k)
            term(first + k, seeks ? vec3(light[0][k] - light[1][k], 0, light[2][k] - light[3][k]) : vec3(0));
    }
}

// What bends a side shoot, to be added to its heading.
vec3 side_bend(vec3 heading, vec3 brighter, const Turn& turn, const Shoots& shoots) {
    vec3 bend = shoots.seek * brighter;
    bend.y -= shoots.level * heading.y;
    if (turn.order >= shoots.droop_order) bend.y -= shoots.droop * std::min(1.f, static_cast<float>(turn.run) / 8);
    return bend;
}

// The way that the last few segments of a shoot have come.
vec3 course_of(const Tree& tree, int last) {
    int first = last;
    for (int back = std::min<int>(tree.run[last], 6); back > 0; --back) first = tree.parent[first];
    return unit_or(tree.end[last] - tree.start(first), tree.heading[last]);
}

// What the terms of Branches make of a heading.
vec3 shaped(vec3 heading, const Turn& turn, const Tree& tree, const Shoots& shoots) {
    const Branches& branches = shoots.branches;
    const bool reaching = branches.reach > 0;
    const float hanging =
        reaching && branches.weep > 0 && turn.order >= shoots.droop_order ? ease(3, -1, turn.reach) : 0;
    if (reaching && turn.run > 1 && branches.steady > 0)
        heading =
            glm::mix(heading, course_of(tree, turn.parent), branches.steady * (1 - hanging) * (1 - wildness(shoots)));
    if (turn.order == 0) return {heading.x, std::max(heading.y, 0.25f), heading.z};
    heading += branches.outward * unit_or(tree.end[turn.parent] - heart_of(tree, shoots), up) + up * branches.rise;
    if (reaching && branches.pads > 0)
        heading.y = glm::mix(heading.y, 0.1f, 0.75f * ease(1.7f * branches.pads, 0.8f * branches.pads, turn.reach));
    const float height = (tree.end[turn.parent].y - tree.foot.y) / shoots.segment_length;
    if (turn.reach > twig_reach && height < 2 + 0.6f * static_cast<float>(shoots.trunk.clear))
        heading.y = std::max(heading.y, 0.05f);
    return heading - up * (0.9f * hanging);
}

}  // namespace

// Each term is a long chain of arithmetic. In a short loop of its own, the processor works on several buds at once.
void steer(std::span<Bud> buds, std::span<const Turn> turns, const Tree& tree, const Shoots& shoots,
           const Surroundings& around) {
    const auto each = [&](auto term) {
        for (std::size_t k = 0; k < buds.size(); ++k)
            buds[k].heading = term(turns[k], tree.heading[turns[k].parent], buds[k].heading);
    };
    const vec3 sun = felt_sun(shoots, around.sun);
    each([&](const Turn& turn, vec3 before, vec3) { return side_of(turn, before, shoots); });
    each([&](const Turn& turn, vec3 before, vec3 side) {
        const vec3 change =
            shoots.sun_pull * turn_toward(before, sun) + side * ((1 - shoots.sun_pull) * turn.angle * degree);
        const bool rights_itself = turn.order == 0 && shoots.trunk.upright > 0;
        return rights_itself ? change + shoots.trunk.upright * turn_toward(before, trunk_goal(tree, shoots, turn.run))
                             : change;
    });
    const Branches& branches = shoots.branches;
    if (branches.reach > 0) each([&](const Turn& turn, vec3, vec3 change) { return change + turn.swerve; });
    each([&](const Turn&, vec3 before, vec3 change) { return turned(before, change); });
    if (branches.reach > 0 || branches.rise > 0 || branches.outward > 0)
        each([&](const Turn& turn, vec3, vec3 heading) { return shaped(heading, turn, tree, shoots); });
    each_in_light(buds, tree, around.shade, shoots.seek > 0, [&](std::size_t k, vec3 brighter) {
        if (turns[k].order > 0) buds[k].heading += side_bend(buds[k].heading, brighter, turns[k], shoots);
    });
    each([&](const Turn& turn, vec3 before, vec3 heading) {
        heading.x += shoots.lean * (turn.order == 0 ? 0.4f : 1);
        if (shoots.flat) heading.z = 0;
        return unit_or(heading, before);
    });
}

}  // namespace sapwood
