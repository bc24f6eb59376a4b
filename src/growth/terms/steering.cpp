#include "growth/terms/steering.hpp"

#include "growth/terms/tropisms.hpp"

namespace sapwood {
namespace {

// Calls term(k, gradient) for each bud. `gradient` is the horizontal gradient of the light at its parent's end, by
// central differences, or 0 unless `seeks`.
void each_in_light(std::span<Bud> buds, const Tree& tree, const ShadeGrid& shade, bool seeks, auto term) {
    for (std::size_t first = 0; first < buds.size(); first += block_size) {
        Block parents;
        for (const Bud& bud : buds.subspan(first, std::min<std::size_t>(block_size, buds.size() - first)))
            parents.add_if(bud.parent, true);
        std::array<BlockValues, 4> light;  // a cell away toward +x, -x, +z and -z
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

// What phototropism, levelling and droop add to the heading of a side shoot.
vec3 side_shoot_bend(vec3 heading, vec3 light_gradient, const Turn& turn, const Shoots& shoots) {
    vec3 bend = shoots.seek * light_gradient;
    bend.y += levelling(heading, shoots.level);
    if (turn.order >= shoots.droop_order) bend.y += drooping(turn.run, shoots.droop);
    return bend;
}

// The heading after the terms of [branches].
vec3 with_branch_terms(vec3 heading, const Turn& turn, const Tree& tree, const Shoots& shoots) {
    constexpr float least_trunk_rise = 0.25f, least_limb_rise = 0.05f;  // sines; they keep wood out of the ground
    constexpr float weeps_from = 3, weeps_fully_at = -1, weeping_weight = 0.9f;  // the first two are reach left
    constexpr float pad_rise = 0.1f, pad_levelling = 0.75f;                      // a pad is a shallow dish
    constexpr float pad_starts = 1.7f, pad_level_by = 0.8f;  // reach left, as multiples of branches.pads
    const Branches& branches = shoots.branches;

    const bool weeps = branches.weep > 0 && turn.order >= shoots.droop_order;
    const float hanging = weeps ? smoothstep(weeps_from, weeps_fully_at, turn.reach) : 0;
    if (turn.run > 1 && branches.steady > 0)
        heading = glm::mix(heading, recent_course(tree, turn.parent),
                           branches.steady * (1 - hanging) * (1 - meander_weight(shoots)));
    if (turn.order == 0) return {heading.x, std::max(heading.y, least_trunk_rise), heading.z};

    heading += branches.outward * unit_or(tree.end[turn.parent] - crown_origin(tree, shoots), up) + up * branches.rise;
    if (branches.pads > 0)
        heading.y =
            glm::mix(heading.y, pad_rise,
                     pad_levelling * smoothstep(pad_starts * branches.pads, pad_level_by * branches.pads, turn.reach));
    const float height = (tree.end[turn.parent].y - tree.foot.y) / shoots.segment_length;
    if (turn.reach > twig_reach && height < ground_clearance(shoots)) heading.y = std::max(heading.y, least_limb_rise);
    return heading - up * (weeping_weight * hanging);
}

}  // namespace

vec3 trunk_goal(const Tree& tree, const Shoots& shoots, int run) {
    constexpr float radians_per_segment = 0.3f;  // a full curl takes 21 segments
    constexpr float depth_share = 0.4f;          // it snakes mostly in x, across the default view
    const float phase =
        radians_per_segment * static_cast<float>(run) + 2 * pi * uniform(tree.key[0], TrunkStream::curl_phase);
    const auto [across, deep] = portable::sin_cos(phase);
    return turned(up, shoots.trunk.curl * degree * vec3(across, 0, shoots.flat ? 0 : depth_share * deep));
}

vec3 recent_course(const Tree& tree, int last) {
    constexpr int earlier_segments = 6;  // enough for their random turns to cancel out
    int first = last;
    for (int back = std::min<int>(tree.run[last], earlier_segments); back > 0; --back) first = tree.parent[first];
    return unit_or(tree.end[last] - tree.start(first), tree.heading[last]);
}

TurnParts parts_of(const Turn& turn, const Tree& tree, const Shoots& shoots, vec3 sun) {
    const vec3 before = tree.heading[turn.parent];
    return {tilt(before, turning_side(before, turn.bearing, shoots.flat), turn.angle * degree),
            felt_sun(sun, shoots.flat)};
}

Turn onward_turn(const Tree& tree, const Shoots& shoots, int tip) {
    const Key key = derive(tree.key[tip], ShootStream::next);
    const float wander = shoots.wander * (tree.order[tip] == 0 ? shoots.trunk.wander : 1);
    return {tip,
            key,
            tree.order[tip],
            tree.run[tip] + 1,
            wander * uniform(key, ShootStream::angle),
            uniform(key, ShootStream::bearing)};
}

// Each term is a long chain of dependent arithmetic. In a short loop of its own, the processor overlaps several buds.
// Between the loops, a bud's `heading` holds the result so far: a side, then a turn, and then the heading.
void steer(std::span<Bud> buds, std::span<const Turn> turns, const Tree& tree, const Shoots& shoots,
           const Surroundings& around) {
    const auto each = [&](auto term) {
        for (std::size_t k = 0; k < buds.size(); ++k)
            buds[k].heading = term(turns[k], tree.heading[turns[k].parent], buds[k].heading);
    };
    const vec3 sun = felt_sun(around.sun, shoots.flat);
    each([&](const Turn& turn, vec3 before, vec3) { return turning_side(before, turn.bearing, shoots.flat); });
    each([&](const Turn& turn, vec3 before, vec3 side) {
        vec3 change = sunward_turn(before, sun, shoots.sun_pull, side, turn.angle);
        if (turn.order == 0 && shoots.trunk.upright > 0)
            change += shoots.trunk.upright * turn_toward(before, trunk_goal(tree, shoots, turn.run));
        return change + turn.swerve;
    });
    each([&](const Turn&, vec3 before, vec3 change) { return turned(before, change); });
    if (shoots.branches.are_guided())
        each([&](const Turn& turn, vec3, vec3 heading) { return with_branch_terms(heading, turn, tree, shoots); });
    each_in_light(buds, tree, around.shade, shoots.seek > 0, [&](std::size_t k, vec3 gradient) {
        if (turns[k].order > 0) buds[k].heading += side_shoot_bend(buds[k].heading, gradient, turns[k], shoots);
    });
    each([&](const Turn& turn, vec3 before, vec3 heading) {
        constexpr float trunk_lean = 0.4f;  // the trunk is stiffer than its branches
        heading.x += shoots.lean * (turn.order == 0 ? trunk_lean : 1);
        if (shoots.flat) heading.z = 0;
        return unit_or(heading, before);
    });
}

void guide(std::span<Bud> buds, const Tree& tree, const Shoots& shoots, const Surroundings& around) {
    if (shoots.trunk.path.empty() && around.obstacles.empty()) return;
    for (Bud& bud : buds) {
        follow_path(bud, tree.end[bud.parent], tree.foot, shoots);
        turn_aside(bud, tree.end[bud.parent], around.obstacles);
    }
}

}  // namespace sapwood
