// The curtains of a weeping tree. A hanging shoot is leafy all along and pays its own way, so it has no part in the
// economy: it arches over, grows to its length without branching, and is shed some years later.
#include "growth/rules/living/headings.hpp"

namespace sapwood::living {
namespace {

float full_length(const Economy& economy) { return economy.shoots.branches.weep * economy.shoots.segment_length; }

// Returns false if it would hang too near the ground.
bool add_hanging(const Economy& economy, Bud bud, vec3 start, vec3 heading) {
    constexpr float stretch_per_weep = 0.1f;  // where it hangs straight, it needs few segments
    constexpr float pipes_per_segment = 0.05f, highest_browse_line = 9;  // the second is in segments
    bud.heading = unit_or(heading, -up);
    bud.length = economy.shoots.segment_length *
                 (1 + stretch_per_weep * economy.shoots.branches.weep * smoothstep(-0.9f, -1, bud.heading.y));
    bud.thickness = thickness_for(1 + pipes_per_segment * bud.hang * economy.shoots.branches.weep, economy.shoots);
    turn_aside(bud, start, economy.step.around.obstacles);
    const float browsed = economy.shoots.segment_length * uniform(bud.key, LivingStream::hang, 0, highest_browse_line) /
                          economy.tree.coarseness;
    if (start.y + bud.heading.y * bud.length <= browsed) return false;
    economy.step.buds.push_back(bud);
    return true;
}

// Adds segments to a hanging shoot until it has grown by `length`, or is full grown.
void extend_hanging(const Economy& economy, int tip, float length) {
    constexpr float sway = 0.05f, fall = 0.5f;  // added to a unit heading in each segment
    Bud last = economy.segment_at(tip);
    vec3 place = economy.tree.end[tip];
    while (length > 0) {
        Bud next = last;
        next.hang -= last.length / full_length(economy);
        next.parent = tip;
        next.key = derive(last.key, ShootStream::next);
        ++next.run;
        const vec3 swerve = around(last.heading, uniform(next.key, ShootStream::bearing)) * sway;
        if (next.hang <= 0 ||
            !add_hanging(economy, next, place, last.heading + swerve + vec3(economy.shoots.lean, -fall, 0)))
            return;
        Bud& added = economy.step.buds.back();
        added.grown = std::clamp(length / added.length, 0.01f, 1.f);
        length -= added.length;
        place += added.heading * added.length;
        tip = economy.tree.count() + static_cast<int>(economy.step.buds.size()) - 1;
        last = added;
    }
}

}  // namespace

bool sprout_hanging_shoot(const Economy& economy, Bud bud, vec3 heading) {
    // Of side shoots, away from the foot of the tree. Long ones are fewer, or the curtains would close into a haystack.
    const float share = std::min(0.68f, 16 / (economy.shoots.branches.weep + 1e-9f));
    constexpr float shortest = 0.25f, lost_by_a_seedling = 0.7f;  // shares of the full length
    // Near the limit of its sap a shoot could not become a limb. Unless the tree keeps a spire, it veils the leader's
    // tip.
    constexpr float little_sap = 0.6f;
    const bool is_at_the_top = economy.sap(bud.path) < little_sap && economy.spire < 1;
    const float draw = uniform(bud.key, LivingStream::hangs) / (share * smoothstep(0.05f, 0.25f, bud.path) + 1e-9f);
    if (economy.shoots.branches.weep == 0 || (bud.order < 2 && !is_at_the_top) || draw >= 1) return false;
    bud.hang = glm::mix(shortest, 1.f, draw) * (1 - lost_by_a_seedling * economy.youth);
    add_hanging(economy, bud, economy.tree.end[bud.parent], heading);
    return true;
}

void grow_hanging_shoots(Economy& economy) {
    constexpr float years_to_full_length = 1.5f;
    Tree& tree = economy.tree;
    const float per_step = full_length(economy) * economy.dt / years_to_full_length;
    if (per_step == 0) return;
    for (int i = 0; i < tree.count(); ++i) {
        if (!tree.hangs(i) || !tree.alive(i) || !economy.is_tip(i)) continue;
        const float grown = tree.grown[i] + per_step / tree.length[i];
        set_grown(tree, i, std::min(grown, 1.f));
        extend_hanging(economy, i, (grown - 1) * tree.length[i]);
    }
}

}  // namespace sapwood::living
