#include "growth/rules/living/headings.hpp"

#include "base/noise.hpp"
#include "growth/terms/tropisms.hpp"

namespace sapwood::living {
namespace {

constexpr float fork_angle = 0.65f;  // × branch_angle: the limbs of a divided trunk rise more steeply than side shoots

// The side to which the nth limb of a divided trunk turns. The leader is the 0th.
vec3 fork_side(const Economy& economy, vec3 heading, int number) {
    const float start = uniform(economy.tree.key[0], LivingStream::angle, -0.15f, 0.15f);  // mostly across the view
    return around(heading, start + static_cast<float>(number) / static_cast<float>(economy.shoots.trunk.limbs));
}

// The founding turn, at random and toward the sun, and now and then a kink, where a side bud takes over from the tip.
// `strength` is the shoot's vigour, from 0 to 1.
vec3 wandered(const Economy& economy, const Bud& last, Key key, float strength) {
    constexpr float kinks_lost_by_the_strong = 0.6f, kink_angle = 0.6f;  // the second is × branch_angle
    constexpr float leaders_share_of_fork = 0.8f;
    const Shoots& shoots = economy.shoots;
    const vec3 heading = last.heading;
    if (economy.ends_in_fork(last.order, last.run) && shoots.trunk.limbs > 1)
        return tilt(heading, fork_side(economy, heading, 0),
                    fork_angle * leaders_share_of_fork * shoots.branch_angle * degree);
    const float freedom = economy.leads(last.order, last.run) ? shoots.trunk.wander : 1;
    const float kinks = shoots.branches.kink * freedom * (1 - kinks_lost_by_the_strong * strength);
    const float angle = shoots.wander * freedom * uniform(key, ShootStream::angle) +
                        (uniform(key, LivingStream::kink) < kinks ? kink_angle * shoots.branch_angle : 0);
    const vec3 side = around(heading, uniform(key, ShootStream::bearing));
    return turned(heading, sunward_turn(heading, economy.step.around.sun, shoots.sun_pull, side, angle));
}

// Independent turns cancel out within a few segments. This part of the wander changes slowly from place to place, so
// it winds whole limbs.
vec3 drift(const Economy& economy, vec3 place) {
    constexpr float wavelength = 7.5f;                      // segments
    constexpr float per_square_degree = 0.001f, most = 30;  // of wander, and the degrees beyond which limbs would coil
    const Shoots& shoots = economy.shoots;
    const vec3 point = place * (economy.tree.coarseness / (wavelength * shoots.segment_length));
    const float degrees = std::min(shoots.wander, most);
    return per_square_degree * degrees * degrees * vector_noise(point, economy.tree.key[0]);
}

// What gravity, light and the wind add to a heading. Strong shoots rise, and weak ones level out or droop.
vec3 tropisms(const Economy& economy, const Apex& apex, float strength) {
    constexpr float rise_of_the_strong = 0.1f, trunk_lean = 0.4f;
    const vec3 turn_per_gradient(1.5f, 1.05f, 1.5f);  // it is nearly always brighter above, yet limbs must spread
    const Shoots& shoots = economy.shoots;
    const Bud& last = apex.last;
    vec3 bend = (apex.course - last.heading) * (shoots.branches.steady * (1 - meander_weight(shoots)));
    bend.x += shoots.lean * (last.order == 0 ? trunk_lean : 1);
    bend.y += rise_of_the_strong * strength;
    if (economy.leads(last.order, last.run))
        return bend + (1 - economy.domed) * shoots.trunk.upright *
                          turn_toward(last.heading, trunk_goal(economy.tree, shoots, last.run + 1));
    // A shoot that is heading the wrong way only slows, for its shelter moves off. It does not double back.
    bend += economy.righting * saturate(1 + 2 * glm::dot(last.heading, unit_or(economy.righting, up)));
    bend += drift(economy, apex.place);
    bend += shoots.seek * turn_per_gradient * economy.step.around.daylight->gradient(apex.place);
    bend += shoots.branches.outward * unit_or(apex.place - crown_origin(economy.tree, shoots), up);
    bend.y += shoots.branches.rise + levelling(last.heading, shoots.level);
    if (last.order >= shoots.droop_order) bend.y -= (1 - strength) * shoots.droop;
    return bend;
}

// How far, from 0 to 1, a shoot is pressed level: into a pad if it is weak, and into a flat top if it is high.
float flattening(const Economy& economy, vec3 start, float vigour) {
    constexpr float fullest_pads = 10, most_for_a_pad = 0.9f, strongest_in_a_pad = 1.5f, weak = 0.2f;
    constexpr float top_starts = 0.55f, top_is_flat = 0.8f;  // shares of life.height
    const Branches& branches = economy.shoots.branches;
    const float pad = std::min(branches.pads / fullest_pads, 1.f) * smoothstep(strongest_in_a_pad, weak, vigour);
    const float height = start.y / (economy.life.height * economy.shoots.segment_length);
    return std::max(most_for_a_pad * pad, branches.flat_top * smoothstep(top_starts, top_is_flat, height));
}

// The side of its parent on which a side shoot stands: the phyllotaxis.
vec3 bud_side(const Economy& economy, int i, int number, Key key) {
    constexpr float golden_angle = 0.381966f, scatter = 0.06f;  // turns
    constexpr float steepest_rows = 0.9f;                       // a sine; an upright shoot has no level to keep to
    const Tree& tree = economy.tree;
    const vec3 heading = tree.heading[i];
    if (economy.ends_in_fork(tree.order[i], tree.run[i])) return fork_side(economy, heading, number);
    const float jitter = uniform(key, LivingStream::bearing, -scatter, scatter);
    const auto buds = economy.shoots.branches.buds;
    if (buds == Branches::Buds::two_rows && tree.order[i] > 0 && std::abs(heading.y) < steepest_rows) {
        const vec3 level = glm::normalize(glm::cross(heading, up)) * ((tree.run[i] + number) % 2 == 0 ? 1.f : -1.f);
        return tilt(level, glm::cross(heading, level), 2 * pi * jitter);
    }
    const auto node = static_cast<float>(tree.run[i]), nth = static_cast<float>(number);
    const float start = uniform(tree.key[tree.order[i] == 0 ? 0 : i], LivingStream::bearing) + jitter;
    if (const Shoots::Trunk& trunk = economy.shoots.trunk; economy.ends_in_whorl(i))
        return around(heading, start + golden_angle * node / static_cast<float>(trunk.whorl_gap) +
                                   nth / static_cast<float>(std::max(trunk.whorl, 2)));
    return around(heading,
                  start + (buds == Branches::Buds::opposite ? node / 4 + nth / 2 : golden_angle * (node + 3 * nth)));
}

}  // namespace

vec3 onward_heading(const Economy& economy, const Apex& apex, Key key) {
    constexpr float strong = 4;  // a vigour
    const float strength = std::min(apex.vigour / strong, 1.f);
    const vec3 free = wandered(economy, apex.last, key, strength) + tropisms(economy, apex, strength);
    constexpr float training = 0.8f;  // of a tied limb's leading shoot
    return apex.last.tie == 0 ? free : glm::mix(free, economy.tree.ties[apex.last.tie - 1], training);
}

vec3 side_heading(const Economy& economy, int i, int number, Key key) {
    const Shoots& shoots = economy.shoots;
    const float angle = std::max(shoots.branch_angle, shoots.wander) * uniform(key, LivingStream::angle, 0.75f, 1.2f) *
                        (economy.is_limb_of_fork(i, number) ? fork_angle : 1);
    return tilt(economy.tree.heading[i], bud_side(economy, i, number, key), angle * degree);
}

Bud& add_segment(const Economy& economy, Bud bud, vec3 start, vec3 heading, float vigour) {
    constexpr float pad_rise = 0.08f, rise_near_the_ground = 0.2f;  // sines
    constexpr float low_share = 0.6f, most_drop = 0.5f;             // of the ground clearance, and of its own height
    const Shoots& shoots = economy.shoots;
    if (bud.order > 0 || economy.spire == 0)
        heading.y = glm::mix(heading.y, pad_rise, flattening(economy, start, vigour));
    const float lowness = 1 - start.y / (low_share * shoots.segment_length * ground_clearance(shoots));
    heading.y += saturate(2 * lowness) * std::max(rise_near_the_ground - heading.y, 0.f);
    heading.y = std::max(heading.y, -most_drop * start.y / bud.length);
    bud.heading = unit_or(heading, up);
    bud.thickness = thickness_for(1, shoots);
    follow_path(bud, start, economy.tree.foot, shoots);
    turn_aside(bud, start, economy.step.around.obstacles);
    return economy.step.buds.emplace_back(bud);
}

}  // namespace sapwood::living
