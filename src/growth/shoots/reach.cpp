#include "growth/shoots/reach.hpp"

namespace sapwood {
namespace {

enum class Draw { next = 16, wander, wander_bearing, share, bearing, angle, kink, shoot };

constexpr float golden_turn = 0.381966f;    // between buds in a spiral
constexpr float least_reach = 0.6f;         // segments
constexpr float least_leader = 8;           // the same
constexpr float claim = 0.45f;              // the room that a long shoot wants round it, as a share of its reach
constexpr std::size_t most_leaders = 1000;  // each is compared with every other

// Multiples of these fall evenly between whole numbers, so a shoot's long branches are spaced out and none is at its
// very base. None is related to the golden turn, or those branches would all face one way.
constexpr std::array even_steps{0.414214f, 0.585786f, 0.732051f, 0.267949f, 0.302776f, 0.697224f, 0.449490f, 0.645751f};

// A shoot's share of wander.
float freedom_of(const Tree& tree, const Shoots& shoots, int tip) {
    return tree.order[tip] == 0 ? shoots.trunk.wander : tree.reach[tip] < 1 ? 0.3f : 1;
}

}  // namespace

// The end of a tip's segment, and what is decided there.
struct Reach::Node {
    int tip;
    Key key;
    int order, run;  // of the next segment
    std::uint8_t dice;
    vec3 heading;
    float light;
    float reach;     // that the shoot has left
    vec3 swerve{0};  // of its next segment
    std::vector<Turn>& turns;
};

Reach::Reach(const Tree& tree, const Shoots& shoots, const Surroundings& around, const Outline& outline,
             float bare_trunk)
    : tree_(tree),
      shoots_(shoots),
      around_(around),
      outline_(outline),
      bare_trunk_(bare_trunk),
      best_pace_(1.3f * shoots.branches.reach / static_cast<float>(shoots.lifespan > 0 ? shoots.lifespan : 150)),
      side_share_(std::min(1.f, portable::pow((1 - shoots.dominance) / shoots.dominance, 0.6))),
      boldness_(shoots.branch_chance * std::max(1 / side_share_, 2 - 2 * shoots.dominance)),
      yielding_(0.3f * ease(0.6f, 0.25f, shoots.dominance)) {
    if (shoots.branches.shyness == 0) return;
    leaders_ = leaders_of(tree);
    own_leaders_ = leaders_.size();
    Box claimed;
    for (const vec4& leader : leaders_) claimed.add({vec3(leader) - claim * leader.w, vec3(leader) + claim * leader.w});
    for (const Neighbour& neighbour : around.neighbours) {
        if (neighbour.foot == tree.foot || leaders_.size() > 2 * most_leaders || claimed.empty()) continue;
        for (const vec4& leader : neighbour.leaders)
            if (glm::distance(vec3(leader), glm::clamp(vec3(leader), claimed.low, claimed.high)) < claim * leader.w)
                leaders_.push_back(leader);
    }
}

float Reach::left(int tip) const {
    const float luck = static_cast<float>(tree_.dice[tip]) / 255;
    return tree_.reach[tip] + (tree_.order[tip] >= shoots_.droop_order ? shoots_.branches.weep * luck * luck : 0);
}

float Reach::pace(int tip) const {
    const float share = std::max(left(tip), 1.5f) / shoots_.branches.reach;
    return std::min(1.f, best_pace_ * std::sqrt(std::sqrt(share)) * (tree_.reach[tip] < 0 ? 2.f : 1.f));
}

// Bearings are measured from the horizontal, so that two rows of buds make a level spray.
vec3 Reach::side_at(const Node& node, float turns) const {
    const auto [sin, cos] = portable::sin_cos(turns * 2 * portable::pi);
    if (shoots_.flat) return left_of(node.heading) * std::copysign(1.f, cos);
    const vec3 level = node.order == 0 ? left_of(node.heading) : unit_or(glm::cross(up, node.heading), {-1, 0, 0});
    return level * cos + glm::cross(node.heading, level) * sin;
}

float Reach::bud_bearing(const Node& node) const {
    using enum Branches::Buds;
    const auto run = static_cast<float>(node.run), first = static_cast<float>(node.dice) * golden_turn;
    const float jitter = uniform(node.key, Draw::bearing, -0.05f, 0.05f);
    const bool is_spray = node.order > 0 && node.reach < 0.2f * shoots_.branches.reach;  // limbs twist as they rise
    if (shoots_.branches.buds == two_rows && is_spray) return jitter + 0.5f * (run + node.dice);
    if (shoots_.branches.buds == opposite) return jitter + first + 0.25f * run + (jitter < 0 ? 0.5f : 0);
    return jitter + first + golden_turn * run;
}

// What limits a shoot is its distance from the roots, so growing across the crown costs less than growing out of it,
// and gaps get filled. Shade makes a segment dearer, and the sun draws out those that face it.
float Reach::segment_cost(int tip, float light) const {
    const float outward = glm::dot(tree_.heading[tip], unit_or(tree_.end[tip] - heart_of(tree_, shoots_), up));
    const float progress =
        glm::mix(std::max(outward, 0.f), 2.2f * std::max(tree_.heading[tip].y, 0.f), shoots_.branches.flat_top);
    const float sunward =
        glm::dot(tree_.heading[tip], around_.sun * vec3(1, 0, 1)) * std::min(8 * shoots_.sun_pull, 0.25f);
    return (0.4f + 0.6f * std::max(progress, 0.f) + std::max(-outward, 0.f)) / (0.8f + 0.2f * light + sunward);
}

// Away from those of these long shoots that are near. Each claims the room that it may come to fill.
vec3 Reach::push_from(std::span<const vec4> leaders, const Node& node) const {
    const vec3 place = tree_.end[node.tip];
    const float reach = node.reach * shoots_.segment_length;
    vec3 push(0);
    for (const vec4& leader : leaders) {
        const vec3 offset = place - vec3(leader);
        const float room = claim * (reach + leader.w), squared = glm::dot(offset, offset);
        if (squared >= room * room || squared == 0) continue;
        const float distance = std::sqrt(squared), nearness = 1 - distance / room,
                    rank = std::min(1.f, leader.w / reach);
        push += offset * (nearness * nearness * rank * rank / distance);
    }
    push.y = std::max(push.y, 0.4f * push.y);  // there is little light below
    return push;
}

// A shoot turns from its own tree's shoots. From another tree's it also shrinks back.
void Reach::keep_away(Node& node) const {
    const vec3 strangers = 4.f * push_from(std::span(leaders_).subspan(own_leaders_), node);
    vec3 push = push_from(std::span(leaders_).first(own_leaders_), node) + strangers;
    push -= node.heading * glm::dot(push, node.heading);
    node.swerve += push * (shoots_.branches.shyness / std::max(1.f, glm::length(push)));
    node.reach -= std::clamp(-glm::dot(strangers, node.heading), 0.f, 1.5f);
}

// A shoot that would end outside the outline gives up reach, and so breaks into twigs just inside it, as if clipped.
void Reach::keep_inside(Node& node) const {
    const vec3 end = (tree_.end[node.tip] - tree_.foot) / shoots_.segment_length + node.heading * (0.6f * node.reach);
    node.reach *= 0.85f + 0.15f * outline_.room(end, node.order == 0, false);
}

// The most that the trunk gives to a limb here. Those that it will shed on its way up stay small.
float Reach::limb_reach(const Node& node) const {
    const Shoots::Trunk& trunk = shoots_.trunk;
    const float whole = shoots_.branches.reach, left = std::max(node.reach, 0.f);
    const float reach = trunk.limb_reach * side_share_ * whole * portable::pow(left / whole, trunk.cone);
    return node.run < trunk.clear ? std::min(0.7f * reach, 3 + 0.6f * static_cast<float>(node.run)) : reach;
}

void Reach::add_side_shoot(Node& node, int number, vec3 side, float degrees, float reach) const {
    const Key key = derive(derive(node.key, Draw::shoot), number);
    node.turns.push_back({.parent = node.tip,
                          .key = key,
                          .order = node.order + 1,
                          .swerve = side * (degrees * degree * uniform(key, Draw::angle, 0.85f, 1.15f)),
                          .reach = std::max(reach, least_reach),
                          .dice = static_cast<std::uint8_t>(key >> 16)});
}

// A shoot is pushed aside, and weakened, by a side shoot that is nearly its equal.
void Reach::give_way(Node& node, vec3 side, float degrees, float reach) const {
    const float share = saturate(reach / std::max(node.reach, least_reach)), weight = share * share;
    node.swerve -= side * (0.45f * weight * degrees * degree * (node.order == 0 ? shoots_.trunk.wander : 1));
    if (node.order > 0 || node.run >= shoots_.trunk.clear) node.reach *= 1 - yielding_ * weight;
}

void Reach::divide_trunk(Node& node) const {
    const int limbs = shoots_.trunk.limbs;
    for (int limb = 0; limb < limbs; ++limb) {
        const Key key = derive(node.key, limb);
        const float bearing = bud_bearing(node) + (static_cast<float>(limb) + 0.3f * uniform(key, 0)) / limbs;
        // The more dominant the first limb is, the more it goes on as the trunk did.
        const float degrees = 0.55f * shoots_.branch_angle * (limb == 0 ? 0.8f * side_share_ : 1);
        const float share = limb == 0 ? 1 : side_share_ * uniform(key, 1, 0.9f, 1);
        add_side_shoot(node, limb, side_at(node, bearing), degrees, node.reach * share * (1 - yielding_));
    }
}

// Low limbs spread the widest.
void Reach::add_whorl(Node& node) const {
    const Shoots::Trunk& trunk = shoots_.trunk;
    const int number = node.run / trunk.whorl_gap;
    const float top = trunk.fork_at > 0 ? static_cast<float>(trunk.fork_at) : shoots_.branches.reach;
    const float height = saturate(static_cast<float>(node.run - trunk.clear) / std::max(1.f, top - trunk.clear));
    const float degrees = trunk.limb_angle * (1 - 0.35f * height), most = limb_reach(node);
    for (int limb = 0; limb < trunk.whorl; ++limb) {
        const Key key = derive(node.key, limb);
        const float bearing = golden_turn * static_cast<float>(node.dice + number) +
                              (static_cast<float>(limb) + uniform(key, 0, -0.08f, 0.08f)) / trunk.whorl;
        if (uniform(key, 2, 0, 0.7f) > shoots_.branch_chance) continue;
        const float reach = most * uniform(key, 1, 0.85f, 1);
        add_side_shoot(node, limb, side_at(node, bearing), degrees, reach);
        give_way(node, side_at(node, bearing), degrees, 0.7f * reach);
    }
}

// A bud with the draw u may grow 1 / u times the least, so branches of any length stand about that far apart.
void Reach::break_buds(Node& node) const {
    const Branches& branches = shoots_.branches;
    const float even = glm::fract(static_cast<float>(node.run) * even_steps[node.dice % even_steps.size()]);
    const float draw = (even + 1e-3f) * uniform(node.key, Draw::share, 0.75f, 1.25f);
    if (draw >= chance_in(node.light)) return;

    // Strong shoots have stronger twigs, and so has a sapling, whose first years would be a bare stick.
    const bool sapling = node.order == 0 && node.run < shoots_.trunk.clear;
    const float least = branches.twig * (1 + node.reach / 56) * (sapling ? 1.6f : 1);
    const bool between_whorls = node.order == 0 && !sapling && shoots_.trunk.whorl > 0 &&
                                (shoots_.trunk.whorl > 2 || node.reach > 0.3f * branches.reach);
    if (between_whorls && node.reach < 6) return;  // the leader stands clear
    const float most =
        node.order > 0 ? side_share_ * node.reach + 0.5f : limb_reach(node) * (between_whorls ? 0.4f : 1);
    const vec3 side = side_at(node, bud_bearing(node));
    const float facing = 1 + 0.45f * std::min(0.f, side.y + node.heading.y);  // what points down stays short
    const float drawn = least * boldness_ / draw;
    const float reach = facing * (drawn < 0.5f * most ? drawn : most * uniform(node.key, Draw::angle, 0.92f, 1));
    const float share = saturate(reach / node.reach), degrees = shoots_.branch_angle * (1 - 0.3f * share * share);
    add_side_shoot(node, 0, side, degrees, reach);
    if (branches.buds == Branches::Buds::opposite)  // of two, only one becomes a limb
        add_side_shoot(node, 1, -side, shoots_.branch_angle, std::min(reach, least));
    if (branches.buds != Branches::Buds::opposite || reach > 2 * least) give_way(node, side, degrees, reach);
}

// The shoot goes on from a side bud, and its old tip is left behind as a twig.
void Reach::lose_leader(Node& node) const {
    const vec3 side = side_at(node, bud_bearing(node));
    node.swerve += side * (std::min(0.85f * shoots_.branch_angle, 3 * shoots_.wander) * degree);
    add_side_shoot(node, 0, side, -10, std::min(node.reach, 1.5f * shoots_.branches.twig));
}

// Random turns cancel out, and a steady shoot recovers from them. So much wander also bends it the same way for a
// while.
vec3 Reach::meander(const Node& node) const {
    const auto run = static_cast<float>(node.run);
    const float twist = (node.dice % 2 == 0 ? 0.05f : -0.07f) * (node.order == 0 ? 0.6f : 1);  // turns a segment
    const float share = node.order == 0 ? (0.17f + 0.55f * shoots_.trunk.upright) * saturate(run / 5) : 0.6f;
    return side_at(node, golden_turn * static_cast<float>(node.dice) + twist * run) * (wildness(shoots_) * share);
}

void Reach::pass_node(int tip, std::vector<Turn>& turns) const {
    const Shoots::Trunk& trunk = shoots_.trunk;
    const float light = around_.shade.light(tree_.end[tip]);
    const bool on_trunk = tree_.order[tip] == 0, hanging = tree_.reach[tip] < 1;
    const float cost = on_trunk || hanging ? 1 : segment_cost(tip, light);
    Node node{.tip = tip,
              .key = tree_.key[tip],
              .order = tree_.order[tip],
              .run = tree_.run[tip] + 1,
              .dice = tree_.dice[tip],
              .heading = tree_.heading[tip],
              .light = light,
              .reach = tree_.reach[tip] - cost,
              .turns = turns};
    if (shoots_.crown.height > 0 && !hanging) keep_inside(node);
    if (on_trunk && node.run == trunk.fork_at) return divide_trunk(node);

    const float freedom = freedom_of(tree_, shoots_, tip);
    if (node.reach > least_reach && (!on_trunk || static_cast<float>(node.run) >= bare_trunk_)) {
        if (on_trunk && trunk.whorl > 0 && node.run % trunk.whorl_gap == 0)
            add_whorl(node);
        else if (uniform(node.key, Draw::kink) < shoots_.branches.kink * freedom * freedom)
            lose_leader(node);
        else
            break_buds(node);
    }
    if (!hanging) node.swerve += meander(node);
    if (!on_trunk && node.reach > least_leader) keep_away(node);
    Turn& next = turns.emplace_back(reach_onward(tree_, shoots_, tip));
    next.swerve = node.swerve;
    next.reach = node.reach;
    next.dice = node.dice;
}

float Reach::chance_at(int tip) const {
    const bool on_bare_trunk = tree_.order[tip] == 0 && static_cast<float>(tree_.run[tip] + 1) < bare_trunk_;
    const float light = around_.shade.light(tree_.end[tip]);
    return on_bare_trunk || tree_.reach[tip] - segment_cost(tip, light) <= least_reach ? 0 : chance_in(light);
}

Turn reach_onward(const Tree& tree, const Shoots& shoots, int tip) {
    const Key key = derive(tree.key[tip], Draw::next);
    const float angle = shoots.wander * freedom_of(tree, shoots, tip) * uniform(key, Draw::wander);
    return {tip, key, tree.order[tip], tree.run[tip] + 1, angle, uniform(key, Draw::wander_bearing)};
}

std::vector<vec4> leaders_of(const Tree& tree) {
    std::vector<vec4> leaders;
    for (int i = 0; i < std::ssize(tree.reach) && leaders.size() < most_leaders; ++i)
        if (tree.reach[i] > least_leader && tree.size[i] == 1)
            leaders.emplace_back(tree.end[i], tree.reach[i] * tree.length[i]);
    return leaders;
}

}  // namespace sapwood
