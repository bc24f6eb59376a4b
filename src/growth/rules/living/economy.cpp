// Stages 1 to 4: what the tips earn, and how it comes back to them as vigour.
#include "growth/rules/living/economy.hpp"

namespace sapwood::living {
namespace {

constexpr float healing_years = 12, reserve_years = 8;  // over which a wound and the roots' reserves fall by e

std::vector<Account>& accounts_of_this_thread() {
    thread_local std::vector<Account> accounts;  // kept for its memory
    return accounts;
}

float decline_at(float age, const Life& life) {
    constexpr float most_lost = 0.3f;
    return 1 - most_lost * saturate((age - life.old_age) / (1.25f * life.old_age));
}

// Borchert and Honda's λ, the main child's share at a fork, for a value of light.dominance. A few hundredths turn a
// dome into a spire, so the key's range is squeezed.
float apical_control(float dominance) { return 0.48f + 0.3f * (dominance - 0.5f); }

// A tree senses which way its crown leans, and grows the other way: back over its foot, or to the side of that where a
// low sun stands. It does not if it is dark there, or an obstacle is near, or the wind overrules it. So a crown leans
// away from a neighbour, and comes back when that is felled.
vec3 righting_of(const Economy& economy) {
    constexpr float pull = 2.5f, lean_per_sun_pull = 1;  // the first is for a crown that lies level with its foot
    constexpr float dark = 0.6f, bright = 0.85f, overruling_lean = 0.1f;
    const Account& whole = economy.accounts[0];
    const Surroundings& around = economy.step.around;
    if (whole.tips == 0) return vec3(0);
    const vec3 middle = whole.middle() - economy.tree.foot;
    const vec3 back = (lean_per_sun_pull * middle.y * economy.sunward - middle) * vec3(1, 0, 1);
    const float radius = 0.9f * middle.y;  // about the crown's
    if (distance_to(around.obstacles, whole.middle()) < radius) return vec3(0);
    const float heed = smoothstep(dark, bright, around.daylight->light(whole.middle() + unit_or(back, up) * radius)) *
                       saturate(1 - std::abs(economy.shoots.lean) / overruling_lean);
    return back * (pull * heed / (glm::length(middle) + economy.shoots.segment_length));
}

// It is nearly nothing for a sun that is half way up the sky, so that an ordinary tree stands straight.
vec3 sunward_of(vec3 sun, float sun_pull) {
    constexpr float per_pull = 8, at_the_horizon = 1.7f;
    const vec3 level(sun.x, 0, sun.z);
    return level * (at_the_horizon * std::min(per_pull * sun_pull, 1.f) * glm::dot(level, level));
}

// The factor on a branch's claim. One that reaches far with few tips loses to its stouter neighbours, which is the
// self-thinning that leaves a few heavy limbs.
float stoutness(const Economy& economy, int i) {
    constexpr float most_lost = 0.55f;
    const Account& own = economy.accounts[i];
    if (own.tips == 0 || economy.tree.tissue[i].from_wound) return 1;
    const vec3 reach = (own.middle() - economy.tree.start(i)) / economy.shoots.segment_length;
    const float needed = economy.life.thinning * economy.domed * glm::dot(reach, reach);
    return own.tips >= needed ? 1 : 1 - most_lost * (1 - own.tips / needed);
}

}  // namespace

Economy::Economy(const Step& given)
    : step(given),
      tree(given.tree),
      shoots(given.habit.shoots),
      life(given.habit.life),
      accounts(accounts_of_this_thread()),
      drawn(segments_on_path(shoots)),
      dt(tree.years(1)),
      twig_dt(dt / tree.coarseness),
      age(tree.years(tree.age)),
      decline(decline_at(age, life)),
      per_reach(1 / glm::mix(1.f, decline, saturate(2 * life.old_buds))),
      youth(portable::exp(-4 * age * age / (life.maturity * life.maturity))),
      spire(smoothstep(0.54f, dominance_of_a_spire, shoots.dominance)),
      domed(1 - std::max(youth, spire)),
      sunward(sunward_of(given.around.sun, shoots.sun_pull)) {}

Bud Economy::segment_at(int i) const {
    return {.path = tree.tissue[i].path,
            .key = tree.key[i],
            .heading = tree.heading[i],
            .length = tree.length[i],
            .grown = tree.grown[i],
            .order = tree.order[i],
            .hang = tree.tissue[i].hang,
            .run = tree.run[i],
            .tie = tree.tissue[i].tie};
}

// A drawn trunk counts as upright, or a narrow species could not reach the end of a line that leans.
float Economy::path_after(const Bud& segment) const {
    if (segment.hang > 0) return segment.path;
    const vec3 heading = is_drawn(segment.order, segment.run) ? up : segment.heading;
    const float length = segment.length * segment.grown;
    const float rising = heading.y / life.height,
                level_squared = (1 - heading.y * heading.y) / (life.spread * life.spread);
    return segment.path + length / shoots.segment_length * std::sqrt(std::max(rising * rising + level_squared, 0.f));
}

// Near the ground the light falls to nothing, as if the undergrowth and browsing took it. A branch is
// dimmed for the height at which it leaves the trunk, however far it climbs. That clears the trunk.
void take_light(Economy& economy) {
    if (!economy.step.around.new_year) return;
    Tree& tree = economy.tree;
    const LightField& daylight = *economy.step.around.daylight;
    constexpr float dim_per_clear = 1.4f;  // the dimming reaches higher than the trunk is clear, as it fades out
    constexpr float dark_below = 0.35f;    // of that height
    float top = 0;
    for (int i = 0; i < tree.count(); ++i) top = std::max(top, tree.alive(i) ? tree.end[i].y : 0);
    const float clear = dim_per_clear * static_cast<float>(economy.shoots.trunk.clear);  // segments
    // A small tree is dimmed only to a share of its height: more, the longer its bole is to be.
    const float most_of_height = std::min(0.25f + 1.2f * clear / economy.life.height, 0.8f);
    const float per_height = 1 / (std::min(clear * economy.shoots.segment_length, most_of_height * top) + 1e-9f);
    std::vector<float> leaves_trunk_at(tree.count());
    for (int i = 0; i < tree.count(); ++i) {
        if (!tree.alive(i)) continue;
        constexpr float unbounded = std::numeric_limits<float>::max();
        leaves_trunk_at[i] = tree.tissue[i].from_wound ? unbounded
                             : tree.order[i] == 0      ? tree.end[i].y
                                                       : leaves_trunk_at[tree.parent[i]];
        const float above = saturate(std::min(tree.end[i].y, leaves_trunk_at[i]) * per_height);
        tree.tissue[i].light = daylight.light(tree.end[i]) * smoothstep(dark_below, 1, above);
        if (const int parent = tree.parent[i]; parent >= 0)
            tree.tissue[i].path = economy.path_after(economy.segment_at(parent));
    }
}

// Also picks each segment's main child: the one that continues its shoot, unless a side branch earns much more.
void gather(Economy& economy) {
    Tree& tree = economy.tree;
    std::vector<Account>& accounts = economy.accounts;
    accounts.assign(tree.count(), {});
    const float takeover =
        2 + 30 * std::max(economy.spire, economy.youth * economy.youth);  // a conifer or a sapling keeps its leader
    constexpr float share_of_a_wound = 0.1f;                              // which each shoot beside it claims
    const float healing = 1 - economy.dt / healing_years;
    for (int i = tree.count() - 1; i >= 0; --i) {
        if (!tree.alive(i)) continue;
        Tissue& tissue = tree.tissue[i];
        Account& own = accounts[i];
        if (economy.is_tip(i) && tree.size[i] > 1) tissue.finished = static_cast<std::uint16_t>(tree.age - 1);
        if (tissue.hang > 0) continue;
        own.wood += 1;
        if (economy.is_tip(i)) {
            own.tips = 1;
            own.places = tree.end[i];
            own.income = tissue.light * economy.sap(tissue.path);
        }
        tissue.income = own.income;
        own.claim = own.income * stoutness(economy, i) + tissue.wound + 1e-6f;
        if (tissue.from_wound && tree.run[i] == 0)
            own.claim += share_of_a_wound * tree.tissue[tree.parent[i]].near_wound;
        tissue.wound = tissue.wound > 1e-3f ? tissue.wound * healing : 0;
        tissue.near_wound = std::min(tissue.near_wound * healing, tissue.wound);
        if (i == 0) break;

        Account& parent = accounts[tree.parent[i]];
        parent.tips += own.tips;
        parent.wood += own.wood;
        parent.places += own.places;
        parent.income += own.income;
        parent.claims += own.claim;
        const bool is_trained = (tree.run[i] > 0 && economy.is_drawn(tree.order[i], tree.run[i])) ||
                                (tissue.tie > 0 && tissue.tie == tree.tissue[tree.parent[i]].tie);
        const float rank = is_trained ? 1e30f : tree.run[i] > 0 ? own.claim * takeover : own.claim;
        if (rank > parent.main_rank) parent.main_rank = rank, parent.main_claim = own.claim, parent.main_child = i;
    }
    economy.righting = righting_of(economy);
}

// The roots give what the leaves earn, up to a limit that rises with age. After a loss they go on giving as before for
// a while, so a stump has reserves.
void supply_from_roots(Economy& economy) {
    constexpr float from_the_seed = 3;
    const float grown = 1 - portable::exp(-economy.age / economy.life.maturity);
    const float most = (from_the_seed + economy.life.vigour * grown * grown * grown) * economy.decline;
    float& reserves = economy.tree.reserves;
    reserves = std::min(most, std::max(economy.accounts[0].income, reserves * (1 - economy.dt / reserve_years)));
    economy.accounts[0].vigour = reserves;
}

// Each segment divides its vigour among its children, in proportion to λ × claim for the main one and (1 - λ) × claim
// for the others. λ is higher in a young tree and on a vigorous shoot, which makes a sapling's leader and a stump's
// poles. The limbs of a divided trunk are equals, and so are shoots that replace lost wood.
void share_vigour(Economy& economy) {
    Tree& tree = economy.tree;
    std::vector<Account>& accounts = economy.accounts;
    // A twig has a strong axis, so it is a feather and not a brush.
    constexpr float twig_control = 0.33f, twig_tips = 6;
    const float old_control = apical_control(economy.shoots.dominance);
    const float young_control = std::max(old_control, apical_control(economy.life.young_dominance));
    for (int i = 0; i < tree.count(); ++i) {
        if (!tree.alive(i)) continue;
        Account& own = accounts[i];
        if (i > 0) {
            const Account& parent = accounts[tree.parent[i]];
            const bool is_main = parent.main_child == i;
            own.vigour = own.claim * (is_main ? parent.main_rate : parent.side_rate);
            const float fullness = is_main ? 0 : own.tips * tree.tissue[i].per_potential;
            own.freed = std::max(parent.freed, saturate(4 * tree.tissue[i].near_wound / (own.claim + 1)));
            own.room = std::max(std::min(parent.room, 1 - fullness * fullness), own.freed);
            tree.order[i] = static_cast<std::uint8_t>(std::min(tree.order[tree.parent[i]] + !is_main, 255));
        }
        if (own.main_child < 0) continue;
        const float strong = own.vigour * own.vigour, crowd = (own.tips + 1) * (own.tips + 1);
        const bool are_equals =
            tree.tissue[own.main_child].from_wound || economy.ends_in_fork(tree.order[i], tree.run[i]);
        const float boldness = std::max(economy.youth, strong / (strong + crowd));
        const float control = are_equals ? 0.5f
                                         : glm::mix(old_control, young_control, boldness) +
                                               twig_control * twig_tips / (twig_tips + own.tips);
        const float per_claim = own.vigour / (control * own.main_claim + (1 - control) * (own.claims - own.main_claim));
        own.main_rate = control * per_claim;
        own.side_rate = (1 - control) * per_claim;
    }
}

}  // namespace sapwood::living
