#include "growth/legacy/reach_nodes.hpp"

namespace sapwood {
namespace {

constexpr float golden_turn = 0.381966f;  // 137.5°, between the buds of a spiral
constexpr float least_reach = 0.6f;       // segments; a shorter shoot could not be seen

// Random streams for the key of one limb of a fork or a whorl.
enum class LimbStream { bearing, reach, presence };

// The factor on shoots.wander for this tip. A twig that hangs past its reach is nearly straight.
float wander_share(const Tree& tree, const Shoots& shoots, int tip) {
    constexpr float when_hanging = 0.3f;
    return tree.order[tip] == 0 ? shoots.trunk.wander : tree.reach[tip] < 1 ? when_hanging : 1;
}

// A low-discrepancy number in [0, 1) for each bud of a shoot: fract(run × an irrational step). This spaces out the long
// branches, and puts none at the shoot's base. The steps are unrelated to the golden angle, or those branches would all
// face one way.
float low_discrepancy(int run, std::uint8_t shoot_random) {
    constexpr std::array steps{0.414214f, 0.585786f, 0.732051f, 0.267949f, 0.302776f, 0.697224f, 0.449490f, 0.645751f};
    return glm::fract(static_cast<float>(run) * steps[shoot_random % steps.size()]);
}

}  // namespace

struct ReachNodes::Node {
    int tip;
    Key key;
    int order, run;  // of the next segment
    std::uint8_t shoot_random;
    vec3 heading;
    float light;
    float reach;     // that the shoot has left
    vec3 swerve{0};  // of its next segment
    std::vector<Turn>& turns;
};

ReachNodes::ReachNodes(const Tree& tree, const Shoots& shoots, const Surroundings& around, const AgeingStep& ageing)
    : tree_(tree), shoots_(shoots), around_(around), ageing_(ageing) {
    // Softens the Borchert-Honda ratio (1 - d) / d, so that a spruce's limbs are not mere twigs.
    constexpr double side_exponent = 0.6;
    constexpr float bush_penalty = 0.3f, penalty_starts = 0.6f, full_penalty_at = 0.25f;  // the last two are dominances
    const float dominance = shoots.dominance;
    side_share_ = std::min(1.f, portable::pow((1 - dominance) / dominance, side_exponent));
    // The further dominance is from 0.5, either way, the more often a side shoot's drawn reach hits its cap.
    side_scale_ = shoots.branch_chance * std::max(1 / side_share_, 2 - 2 * dominance);
    fork_penalty_ = bush_penalty * smoothstep(penalty_starts, full_penalty_at, dominance);
    if (shoots.branches.shyness == 0) return;
    own_leaders_ = leaders_of(tree);
    other_leaders_ = leaders_near(own_leaders_, tree.foot, around.neighbours);
}

// The unit vector at right angles to a shoot, `turns` × 360° round it. Zero is horizontal, so two rows of buds make a
// level spray.
vec3 ReachNodes::side_at(const Node& node, float turns) const {
    const auto [sin, cos] = portable::sin_cos(turns * 2 * portable::pi);
    if (shoots_.flat) return left_of(node.heading) * std::copysign(1.f, cos);
    const vec3 level = node.order == 0 ? left_of(node.heading) : unit_or(glm::cross(up, node.heading), {-1, 0, 0});
    return level * cos + glm::cross(node.heading, level) * sin;
}

// Phyllotaxis, in turns: distichous (two rows), decussate (opposite pairs) or spiral.
float ReachNodes::bud_bearing(const Node& node) const {
    using enum Branches::Buds;
    constexpr float most_jitter = 0.05f;
    // A fraction of the trunk's reach. Longer limbs twist as they rise, so their buds are spiral instead of two-rowed.
    constexpr float longest_spray = 0.2f;
    const auto run = static_cast<float>(node.run), first = static_cast<float>(node.shoot_random) * golden_turn;
    const float jitter = uniform(node.key, ReachStream::bearing, -most_jitter, most_jitter);
    const bool is_spray = node.order > 0 && node.reach < longest_spray * shoots_.branches.reach;
    if (shoots_.branches.buds == two_rows && is_spray) return jitter + 0.5f * (run + node.shoot_random);
    if (shoots_.branches.buds == opposite) return jitter + first + 0.25f * run + (jitter < 0 ? 0.5f : 0);
    return jitter + first + golden_turn * run;
}

// The reach that one segment costs: about 1 if it points straight out of the crown, and 0.4 if across it, so that
// shoots fill gaps. This models a limit on distance from the roots. Shade raises the cost, and facing the sun lowers
// it.
float ReachNodes::segment_cost(int tip, float light) const {
    constexpr float across = 0.4f, more_for_outward = 0.6f;
    constexpr float rising_weight = 2.2f;  // with flat_top = 1, rising at 27° costs 1
    constexpr float in_shade = 0.8f, more_in_light = 0.2f;
    constexpr float sunward_per_pull = 8, most_sunward = 0.25f;
    const vec3 heading = tree_.heading[tip];
    const float outward = glm::dot(heading, unit_or(tree_.end[tip] - crown_origin(tree_, shoots_), up));
    const float progress =
        glm::mix(std::max(outward, 0.f), rising_weight * std::max(heading.y, 0.f), shoots_.branches.flat_top);
    const float sunward =
        glm::dot(heading, around_.sun * vec3(1, 0, 1)) * std::min(sunward_per_pull * shoots_.sun_pull, most_sunward);
    return (across + more_for_outward * std::max(progress, 0.f) + std::max(-outward, 0.f)) /
           (in_shade + more_in_light * light + sunward);
}

// Crown shyness. A long shoot turns away from nearby long shoots. Those of other trees push four times as hard, and
// also cost it reach.
void ReachNodes::avoid_leaders(Node& node) const {
    constexpr float other_tree_weight = 4, most_reach_lost = 1.5f;
    const Leader shoot{tree_.end[node.tip], node.reach * shoots_.segment_length};
    const vec3 from_others = other_tree_weight * push_from(other_leaders_, shoot);
    vec3 push = push_from(own_leaders_, shoot) + from_others;
    push -= node.heading * glm::dot(push, node.heading);
    node.swerve += push * (shoots_.branches.shyness / std::max(1.f, glm::length(push)));
    node.reach -= std::clamp(-glm::dot(from_others, node.heading), 0.f, most_reach_lost);
}

// A shoot that is heading out of the outline loses up to 15 % of its reach at each node, so it ends in twigs near the
// surface, as if clipped.
void ReachNodes::keep_inside_outline(Node& node) const {
    constexpr float straight_share = 0.6f;  // its straight-line extent, as a fraction of its reach
    constexpr float kept_outside = 0.85f, kept_only_inside = 0.15f;
    const vec3 end =
        (tree_.end[node.tip] - tree_.foot) / shoots_.segment_length + node.heading * (straight_share * node.reach);
    node.reach *= kept_outside + kept_only_inside * ageing_.outline().room(end, node.order == 0, false);
}

// The cap on the reach of a limb that starts at this node of the trunk. Limbs on the part that trunk.clear will strip
// are kept small.
float ReachNodes::limb_reach(const Node& node) const {
    constexpr float low_share = 0.7f, lowest_reach = 3, reach_per_height = 0.6f;
    const Shoots::Trunk& trunk = shoots_.trunk;
    const float whole = shoots_.branches.reach, left = std::max(node.reach, 0.f);
    const float reach = trunk.limb_reach * side_share_ * whole * portable::pow(left / whole, trunk.cone);
    return node.run < trunk.clear
               ? std::min(low_share * reach, lowest_reach + reach_per_height * static_cast<float>(node.run))
               : reach;
}

void ReachNodes::add_side_shoot(Node& node, int number, vec3 side, float degrees, float reach) const {
    const Key key = derive(derive(node.key, ReachStream::side_shoot), number);
    node.turns.push_back({.parent = node.tip,
                          .key = key,
                          .order = node.order + 1,
                          .swerve = side * (degrees * degree * uniform(key, ReachStream::angle, 0.85f, 1.15f)),
                          .reach = std::max(reach, least_reach),
                          .shoot_random = shoot_random_for(key)});
}

// A side shoot deflects its parent and takes some of its reach, in proportion to (side reach / parent's reach)². So two
// equal shoots make a symmetric Y.
void ReachNodes::give_way(Node& node, vec3 side, float degrees, float reach) const {
    constexpr float deflection = 0.45f;  // of the side shoot's angle
    const float share = saturate(reach / std::max(node.reach, least_reach)), weight = share * share;
    node.swerve -= side * (deflection * weight * degrees * degree * (node.order == 0 ? shoots_.trunk.wander : 1));
    if (node.order > 0 || node.run >= shoots_.trunk.clear) node.reach *= 1 - fork_penalty_ * weight;
}

void ReachNodes::divide_trunk(Node& node) const {
    constexpr float bearing_jitter = 0.3f;  // of the gap between two limbs
    constexpr float spread = 0.55f;         // of branch_angle: these limbs rise more steeply than side shoots
    constexpr float first_spread = 0.8f;    // the first limb leans less, and less still at high dominance
    const int limbs = shoots_.trunk.limbs;
    for (int limb = 0; limb < limbs; ++limb) {
        const Key key = derive(node.key, limb);
        const float bearing =
            bud_bearing(node) + (static_cast<float>(limb) + bearing_jitter * uniform(key, LimbStream::bearing)) / limbs;
        const float degrees = spread * shoots_.branch_angle * (limb == 0 ? first_spread * side_share_ : 1);
        const float share = limb == 0 ? 1 : side_share_ * uniform(key, LimbStream::reach, 0.9f, 1);
        add_side_shoot(node, limb, side_at(node, bearing), degrees, node.reach * share * (1 - fork_penalty_));
    }
}

void ReachNodes::add_whorl(Node& node) const {
    constexpr float steeper_at_top = 0.35f;    // low limbs spread the widest
    constexpr float bearing_jitter = 0.08f;    // of the gap between two limbs
    constexpr float full_whorl_chance = 0.7f;  // with a lower branch_chance, limbs go missing
    constexpr float weight_on_trunk = 0.7f;    // the trunk gives way less than a branch would
    const Shoots::Trunk& trunk = shoots_.trunk;
    const int number = node.run / trunk.whorl_gap;
    const float top = trunk.fork_at > 0 ? static_cast<float>(trunk.fork_at) : shoots_.branches.reach;
    const float height = saturate(static_cast<float>(node.run - trunk.clear) / std::max(1.f, top - trunk.clear));
    const float degrees = trunk.limb_angle * (1 - steeper_at_top * height), most = limb_reach(node);
    for (int limb = 0; limb < trunk.whorl; ++limb) {
        const Key key = derive(node.key, limb);
        const float bearing =
            golden_turn * static_cast<float>(node.shoot_random + number) +
            (static_cast<float>(limb) + uniform(key, LimbStream::bearing, -bearing_jitter, bearing_jitter)) /
                trunk.whorl;
        if (uniform(key, LimbStream::presence, 0, full_whorl_chance) > shoots_.branch_chance) continue;
        const float reach = most * uniform(key, LimbStream::reach, 0.85f, 1);
        add_side_shoot(node, limb, side_at(node, bearing), degrees, reach);
        give_way(node, side_at(node, bearing), degrees, weight_on_trunk * reach);
    }
}

// A bud draws u uniformly from 0 to 1, breaks if u < chance_in(light), and gets a reach proportional to 1 / u. This is
// a Pareto distribution: about one side shoot in k is at least k times as long as the shortest.
void ReachNodes::break_buds(Node& node) const {
    const Branches& branches = shoots_.branches;
    const Shoots::Trunk& trunk = shoots_.trunk;
    const float draw =
        (low_discrepancy(node.run, node.shoot_random) + 1e-3f) * uniform(node.key, ReachStream::share, 0.75f, 1.25f);
    if (draw >= chance_in(node.light)) return;

    // The shortest side shoot is longer on a long parent, and on a sapling, which would otherwise be a bare stick.
    constexpr float reach_that_doubles_twigs = 56, sapling_twigs = 1.6f;
    const bool sapling = node.order == 0 && node.run < trunk.clear;
    const float least = branches.twig * (1 + node.reach / reach_that_doubles_twigs) * (sapling ? sapling_twigs : 1);

    // Between whorls the trunk bears only lesser branches, and its last segments bear none. With whorls of one or two
    // limbs, which is how a broadleaf gets its heavy ones, the top of the trunk branches freely.
    constexpr float free_top = 0.3f, bare_leader = 6, lesser_share = 0.4f;
    const bool between_whorls =
        node.order == 0 && !sapling && trunk.whorl > 0 && (trunk.whorl > 2 || node.reach > free_top * branches.reach);
    if (between_whorls && node.reach < bare_leader) return;
    const float most =
        node.order > 0 ? side_share_ * node.reach + 0.5f : limb_reach(node) * (between_whorls ? lesser_share : 1);

    // A drawn reach of half the cap or more is raised to 92-100 % of the cap. On a branch, that makes a fork of two
    // nearly equal shoots.
    constexpr float fork_threshold = 0.5f, downward_loss = 0.45f;  // what points down stays short
    constexpr float fork_narrowing = 0.3f;                         // of branch_angle
    const vec3 side = side_at(node, bud_bearing(node));
    const float facing = 1 + downward_loss * std::min(0.f, side.y + node.heading.y);
    const float drawn = least * side_scale_ / draw;
    const float reach =
        facing * (drawn < fork_threshold * most ? drawn : most * uniform(node.key, ReachStream::angle, 0.92f, 1));
    const float share = saturate(reach / node.reach),
                degrees = shoots_.branch_angle * (1 - fork_narrowing * share * share);
    add_side_shoot(node, 0, side, degrees, reach);

    // Of an opposite pair, only one can become a limb. Two twigs push the shoot equally, so it goes straight on.
    const bool paired = branches.buds == Branches::Buds::opposite;
    if (paired) add_side_shoot(node, 1, -side, shoots_.branch_angle, std::min(reach, least));
    if (!paired || reach > 2 * least) give_way(node, side, degrees, reach);
}

// Sympodial growth: the shoot goes on from a side bud, and its old tip is left behind as a twig.
void ReachNodes::kink(Node& node) const {
    constexpr float share_of_branch_angle = 0.85f, most_per_wander = 3;  // so a tree with no wander stays straight
    constexpr float old_tip_degrees = -10, old_tip_twigs = 1.5f;
    const vec3 side = side_at(node, bud_bearing(node));
    node.swerve +=
        side * (std::min(share_of_branch_angle * shoots_.branch_angle, most_per_wander * shoots_.wander) * degree);
    add_side_shoot(node, 0, side, old_tip_degrees, std::min(node.reach, old_tip_twigs * shoots_.branches.twig));
}

// Independent random turns cancel out, and a steady shoot recovers from them. So a high wander also bends a shoot
// toward a side that circles it slowly, which winds it into a loose helix.
vec3 ReachNodes::meander(const Node& node) const {
    constexpr float one_way = 0.05f, other_way = -0.07f, trunk_twist = 0.6f;  // turns a segment, and the trunk's share
    constexpr float branch_bend = 0.6f, trunk_bend = 0.17f, bend_per_upright = 0.55f;  // radians a segment
    constexpr float straight_foot = 5;                                                 // segments
    const auto run = static_cast<float>(node.run);
    const float twist = (node.shoot_random % 2 == 0 ? one_way : other_way) * (node.order == 0 ? trunk_twist : 1);
    const float bend = node.order == 0
                           ? (trunk_bend + bend_per_upright * shoots_.trunk.upright) * saturate(run / straight_foot)
                           : branch_bend;
    return side_at(node, golden_turn * static_cast<float>(node.shoot_random) + twist * run) *
           (meander_weight(shoots_) * bend);
}

void ReachNodes::pass(int tip, std::vector<Turn>& turns) const {
    const Shoots::Trunk& trunk = shoots_.trunk;
    const float light = around_.shade.light(tree_.end[tip]);
    const bool on_trunk = tree_.order[tip] == 0, hanging = tree_.reach[tip] < 1;
    const float cost = on_trunk || hanging ? 1 : segment_cost(tip, light);
    Node node{.tip = tip,
              .key = tree_.key[tip],
              .order = tree_.order[tip],
              .run = tree_.run[tip] + 1,
              .shoot_random = tree_.shoot_random[tip],
              .heading = tree_.heading[tip],
              .light = light,
              .reach = tree_.reach[tip] - cost,
              .turns = turns};
    if (shoots_.crown.height > 0 && !hanging) keep_inside_outline(node);
    if (on_trunk && node.run == trunk.fork_at) return divide_trunk(node);

    const float wander = wander_share(tree_, shoots_, tip);
    if (node.reach > least_reach && (!on_trunk || static_cast<float>(node.run) >= ageing_.bare_trunk())) {
        if (on_trunk && trunk.whorl > 0 && node.run % trunk.whorl_gap == 0)
            add_whorl(node);
        else if (uniform(node.key, ReachStream::kink) < shoots_.branches.kink * wander * wander)
            kink(node);
        else
            break_buds(node);
    }
    if (!hanging) node.swerve += meander(node);
    if (!on_trunk && node.reach > least_leader_reach) avoid_leaders(node);

    Turn& next = turns.emplace_back(reach_onward_turn(tree_, shoots_, tip));
    next.swerve = node.swerve;
    next.reach = node.reach;
    next.shoot_random = node.shoot_random;
}

float ReachNodes::chance_at(int tip) const {
    const bool on_bare_trunk = tree_.order[tip] == 0 && static_cast<float>(tree_.run[tip] + 1) < ageing_.bare_trunk();
    const float light = around_.shade.light(tree_.end[tip]);
    return on_bare_trunk || tree_.reach[tip] - segment_cost(tip, light) <= least_reach ? 0 : chance_in(light);
}

Turn reach_onward_turn(const Tree& tree, const Shoots& shoots, int tip) {
    const Key key = derive(tree.key[tip], ReachStream::next);
    const float angle = shoots.wander * wander_share(tree, shoots, tip) * uniform(key, ReachStream::wander);
    return {tip, key, tree.order[tip], tree.run[tip] + 1, angle, uniform(key, ReachStream::wander_bearing)};
}

}  // namespace sapwood
