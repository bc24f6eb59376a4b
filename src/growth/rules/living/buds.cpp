// Stage 9: any wood may branch.
#include "growth/rules/living/headings.hpp"

namespace sapwood::living {
namespace {

// The share of a segment's income that it has lost to a cut nearby.
float lost_share(const Economy& economy, int i) {
    const float wound = economy.tree.tissue[i].near_wound;
    constexpr float trifle = 0.15f;  // a loss of this much is hardly felt
    return wound / (wound + economy.accounts[i].income + trifle);
}

// From 0 to 1: how far the loss is that of a whole limb, which wakes buds however much else the wood still carries.
float lost_limb(const Economy& economy, int i) {
    constexpr float income_of_a_limb = 50;
    return saturate(economy.tree.tissue[i].near_wound / income_of_a_limb);
}

// Side shoots in this step: chance × light × (1 + 15 lost⁴) / tips^falloff, and less on wood that is starving, stalled
// or old. Beside a lost limb there are more.
float sprouting_rate(const Economy& economy, int i, int last_year) {
    constexpr float buds_per_chance = 2.7f, wound_boost = 15;  // the first is for a year in full light
    constexpr float well_fed = 0.1f;                           // vigour for each tip
    constexpr float young_wood_boost = 1.5f;                   // buds that cannot lie dormant break at once
    const Tissue& tissue = economy.tree.tissue[i];
    const Account& own = economy.accounts[i];
    const float tips = std::max(own.tips, 1.f), falloff = economy.shoots.branch_falloff,
                old_buds = economy.life.old_buds;
    const float lost = lost_share(economy, i), lost_squared = lost * lost;
    const float founding = buds_per_chance * economy.shoots.branch_chance * economy.twig_dt * tissue.light *
                           (1 + wound_boost * lost_squared * lost_squared) /
                           (falloff == 1 ? tips : portable::rough_pow(tips, falloff));
    constexpr float buds_per_lost_limb = 0.6f;
    const float epicormic =
        buds_per_lost_limb * lost_limb(economy, i) * old_buds * economy.shoots.branch_chance * economy.dt;
    return epicormic + founding * std::min(own.vigour / (well_fed * tips), 1.f) * own.room *
                           (tissue.finished < last_year ? old_buds : 1 + young_wood_boost * (1 - old_buds));
}

// The leader bears its limbs in whorls and at its fork, as soon as it has passed them, and little in between.
float rate_on_the_trunk(const Economy& economy, int i, float rate) {
    constexpr float between_whorls = 0.3f;
    const Tree& tree = economy.tree;
    const Shoots::Trunk& trunk = economy.shoots.trunk;
    if (tree.tissue[i].wound > 0) return rate;
    const bool just_passed = tree.tissue[i].finished == tree.age - 1;
    const float readiness = std::min(2 * economy.shoots.branch_chance, 1.f);
    if (just_passed && economy.ends_in_fork(0, tree.run[i])) return readiness * static_cast<float>(trunk.limbs - 1);
    if (trunk.whorl == 0 || !economy.leads(0, tree.run[i])) return rate;
    return between_whorls * rate +
           (just_passed && economy.ends_in_whorl(i) ? readiness * static_cast<float>(trunk.whorl) : 0);
}

// Most buds can make only a twig. Their potentials have a Pareto distribution, which gives a few heavy limbs. A
// golden-ratio sequence spaces those evenly along a shoot, and none stands at its base or is a segment's second bud.
float per_potential(const Economy& economy, int i, int number, Key key) {
    constexpr float least = 6, bare_base = 4;  // tips; and segments
    constexpr float barred = 0.3f;             // the best ranks, which such a bud cannot have
    constexpr float golden_ratio = 0.618034f;
    const Tree& tree = economy.tree;
    if (economy.life.hierarchy == 0) return 0;
    int first = i;
    for (int run = tree.run[i]; run > 0; --run) first = tree.parent[first];
    const auto node = static_cast<float>(tree.run[i]);
    const float even = glm::fract(uniform(tree.key[first], LivingStream::potential) + golden_ratio * node);
    const float bar = barred * (number > 1 || tree.order[i] == 0 ? 1 : saturate(1 - node / bare_base));
    const float rank = number > 1 ? uniform(key, LivingStream::potential) : even;
    return portable::pow(glm::mix(bar, 1.f, rank), 1 / economy.life.hierarchy) / least;
}

void sprout_from(const Economy& economy, int i, int number) {
    constexpr float first_length = 0.1f;  // of a segment
    const Tree& tree = economy.tree;
    const Key key = derive(tree.key[i], numbered_shoot_stream(number));
    const bool replaces = lost_share(economy, i) > 0.5f || lost_limb(economy, i) > 0.1f;
    const bool is_limb = replaces || economy.is_limb_of_fork(i, number) ||
                         (economy.ends_in_whorl(i) && number <= economy.shoots.trunk.whorl);
    const Bud bud{.parent = i,
                  .path = economy.path_after(economy.segment_at(i)),
                  .key = key,
                  .length = economy.shoots.segment_length,
                  .grown = first_length,
                  .order = static_cast<std::uint8_t>(std::min(tree.order[i] + 1, 255)),
                  .from_wound = replaces,
                  .per_potential = is_limb ? 0 : per_potential(economy, i, number, key)};
    const vec3 heading = side_heading(economy, i, number, key);
    if (!is_limb && sprout_hanging_shoot(economy, bud, heading)) return;
    add_segment(economy, bud, tree.end[i], heading, economy.accounts[i].vigour);
}

}  // namespace

// Each segment sums its rate, and a bud breaks whenever the sum passes a whole number. That is steadier than a draw in
// every step, so no seed lacks its limbs, and a small change moves a limb in time without dealing another.
void sprout_buds(Economy& economy) {
    constexpr float most_in_a_step = 8;
    Tree& tree = economy.tree;
    const int last_year = tree.age - static_cast<int>(1 / economy.twig_dt);
    std::vector<float>* chances = economy.step.chances;
    if (chances) chances->assign(tree.count(), 0);
    for (int i = 0; i < tree.count(); ++i) {
        if (!tree.alive(i) || economy.is_tip(i) || tree.hangs(i)) continue;
        float rate = sprouting_rate(economy, i, last_year);
        if (tree.order[i] == 0) rate = rate_on_the_trunk(economy, i, rate);
        rate = std::min(rate, most_in_a_step);
        if (chances) (*chances)[i] = rate;
        float& buds = tree.tissue[i].buds;
        const int before = static_cast<int>(buds);
        buds += rate;
        for (int number = before + 1; number <= static_cast<int>(buds); ++number) sprout_from(economy, i, number);
    }
}

}  // namespace sapwood::living
