#include "growth/habit/balance.hpp"

namespace sapwood {
namespace {

// Caps the reach by the lifespan and the outline's height, and shortens the trunk in proportion. The result is a
// smaller tree instead of a bare trunk.
void shrink_to_fit(Shoots& shoots) {
    constexpr float most_reach_per_step = 0.75f;  // a tip grows at most a segment a step, and slows as it ages
    constexpr float most_reach_per_height = 2, spare_reach = 4;  // enough for limbs that wind out to the outline
    const float whole = shoots.branches.reach, height = shoots.crown.height;
    float& reach = shoots.branches.reach;
    if (shoots.lifespan > 0) reach = std::min(reach, most_reach_per_step * static_cast<float>(shoots.lifespan));
    if (height > 0) reach = std::min(reach, most_reach_per_height * height + spare_reach);
    const float share = std::min(reach, height > 0 ? height : whole) / whole;
    for (int* segments : {&shoots.trunk.clear, &shoots.trunk.fork_at})
        *segments = static_cast<int>(std::ceil(static_cast<float>(*segments) * share));
}

// Weak apical dominance makes a low, flat bush. Strong dominance makes one tall leader.
void follow_dominance(Shoots& shoots) {
    constexpr float trunk_lost_by_a_bush = 0.75f, flattening_of_a_bush = 0.6f;
    // A negative flat_top lowers the reach that upward growth costs.
    constexpr float flat_top_of_a_leader = -0.5f, rise_of_a_leader = 0.15f;
    constexpr float most_dominance_that_forks = 0.6f;
    Shoots::Trunk& trunk = shoots.trunk;
    Branches& branches = shoots.branches;
    // Both are 0 for the dominances near a half that broadleaved species have.
    const float bush = smoothstep(0.48f, 0.28f, shoots.dominance), leader = smoothstep(0.55f, 0.8f, shoots.dominance);

    const int lost = static_cast<int>(trunk_lost_by_a_bush * bush * static_cast<float>(trunk.clear));
    trunk.clear -= lost;
    branches.flat_top = glm::mix(branches.flat_top, 1.f, flattening_of_a_bush * bush);
    if (trunk.fork_at == 0) return;  // an undivided trunk is a leader already
    branches.flat_top = glm::mix(branches.flat_top, flat_top_of_a_leader, leader);
    branches.rise += rise_of_a_leader * leader;
    trunk.fork_at = shoots.dominance > most_dominance_that_forks ? 0 : std::max(1, trunk.fork_at - lost);
}

// Weakens branches.rise and trunk.upright as sun_pull grows, because they would cancel a strong pull to the sun.
void yield_to_the_sun(Shoots& shoots) {
    constexpr float usual_pull = 0.03f, strongest_pull = 0.3f;  // the species' sun_pull, and the slider's maximum
    constexpr float most_given_up = 0.85f, trunk_share = 0.5f;  // the trunk gives up less, or the tree would lie down
    const float kept = 1 - most_given_up * smoothstep(usual_pull, strongest_pull, shoots.sun_pull);
    shoots.branches.rise *= kept;
    shoots.trunk.upright *= glm::mix(1.f, kept, trunk_share);
}

}  // namespace

Shoots balanced(Shoots shoots) {
    if (Branches& branches = shoots.branches; branches.reach == 0) {
        branches.steady = branches.pads = branches.weep = 0;
        return shoots;
    }
    shrink_to_fit(shoots);
    follow_dominance(shoots);
    yield_to_the_sun(shoots);
    return shoots;
}

}  // namespace sapwood
