#include "growth/legacy/ageing_step.hpp"

#include "growth/terms/shedding.hpp"
#include "growth/terms/vigour.hpp"

namespace sapwood {
namespace {

constexpr float lowest_tip = 1.5f;  // segments above the ground, at which a falling shoot stops at the latest

// How far the outline's axis moves sideways for each unit of height: toward the sun, and downwind.
vec3 outline_drift(vec3 sun, float sun_drift, float lean) {
    constexpr float drift_per_lean = 5;  // roughly the slope that `lean` gives shoots, per unit of lean
    return vec3(sun.x, 0, sun.z) * sun_drift + vec3(lean * drift_per_lean, 0, 0);
}

}  // namespace

AgeingStep::AgeingStep(const Step& step, const Shoots& shoots, float outline_share, float sun_drift)
    : step_(step),
      tree_(step.tree),
      shoots_(shoots),
      outline_(shoots, derive(tree_.key[0], ShootStream::outline), outline_share,
               outline_drift(step.around.sun, sun_drift, shoots.lean)) {
    constexpr float clearing_speed = 1.8f;  // the trunk is clear a little after half of the lifespan
    const float maturity = maturity_of(tree_, shoots);
    youth_ = shoots.lifespan == 0 ? 1 : 1 - maturity * maturity;
    bare_trunk_ = static_cast<float>(shoots.trunk.clear) * std::min(1.f, clearing_speed * maturity);
}

void AgeingStep::run(const std::function<void(int, int, NewShoots&)>& grow, int sprouts_per_stump) {
    std::erase_if(tree_.wounds, [&](const Wound& wound) { return tree_.age - wound.age > healing_steps; });
    if (youth_ == 0 && tree_.wounds.empty()) return;
    shed_outgrown(tree_, shoots_.branches.pruning);
    vigour_ = share_light(tree_, shoots_, step_.around.shade, bare_trunk_);

    std::vector<int> first_growing(tree_.count() / segments_per_task + 1, tree_.first_growing);
    grow_in_parallel(step_, [&](int first, int end, std::vector<Bud>& buds) {
        NewShoots added{std::move(buds)};
        for (int block = first; block < end; block += block_size) grow(block, std::min(block + block_size, end), added);
        steer(added.buds, added.turns, tree_, shoots_, step_.around);
        buds = std::move(added.buds);
        first_growing[first / segments_per_task] = std::min(tree_.first_growing, added.first_growing);
    });
    tree_.first_growing = std::ranges::min(first_growing);

    NewShoots sprouts;
    for (const Wound& wound : tree_.wounds)
        if (wound.age == tree_.age - 1 && shoots_.branch_angle > 0)
            add_stump_sprouts(wound, sprouts_per_stump, sprouts);
    steer(sprouts.buds, sprouts.turns, tree_, shoots_, step_.around);
    step_.buds.insert(step_.buds.end(), sprouts.buds.begin(), sprouts.buds.end());
    guide(step_.buds, tree_, shoots_, step_.around);
}

float AgeingStep::youth_at(vec3 point) const {
    constexpr float fades_from = healing_steps * 0.4f;
    float youth = youth_;
    for (const Wound& wound : tree_.wounds)
        if (glm::distance(point, wound.centre) < wound.radius)
            youth = std::max(youth, youth_of_a_wound * smoothstep(healing_steps, fades_from, tree_.age - wound.age));
    return youth;
}

BlockValues AgeingStep::room_at(const Block& block) const {
    BlockValues room;
    if (shoots_.crown.height == 0) return room.fill(1), room;
    const BlockPoints ends(block, tree_.end);
    BlockValues orders, rises;
    for (int k = 0; k < ends.count; ++k) orders[k] = tree_.order[block[k]], rises[k] = tree_.heading[block[k]].y;
    // Local copies, which the stores to `room` cannot alias.
    const Outline outline = outline_;
    const vec3 foot = tree_.foot;
    const float length = shoots_.segment_length;
    // A shoot counts as hanging if it points over 30° down, but never without shoots.droop.
    const float hangs_below = shoots_.droop > 0 ? -0.5f : -2;
    for (int k = 0; k < ends.count; ++k)
        room[k] = outline.room((ends[k] - foot) / length, orders[k] == 0, rises[k] < hangs_below);
    return room;
}

// Each descending twig stops at its own random height, so that the crown's lower edge is ragged. That height rises as
// the trunk loses its low branches.
bool AgeingStep::stops_at_the_ground(int tip) const {
    constexpr float highest_share = 0.9f;  // of the clear trunk
    if (tree_.reach_of(tip) > twig_reach || tree_.heading[tip].y > 0) return false;
    const float segments = lowest_tip + static_cast<float>(shoots_.trunk.clear) * highest_share *
                                            uniform(tree_.key[tip], ShootStream::lowest_height);
    return tree_.end[tip].y - tree_.foot.y <
           segments * shoots_.segment_length * (bare_trunk_ + 1) / (shoots_.trunk.clear + 1);
}

void AgeingStep::hinder(Block& tips, BlockValues& paces) const {
    constexpr float slowest = 0.01f;                                 // slower tips are skipped, to save time
    constexpr float stunting_per_lean = 6, pace_into_a_gale = 0.1f;  // for shoots that face the prevailing wind
    for (int k = 0; k < tips.size() && shares_vigour(); ++k) paces[k] *= glm::min(1.f, vigour_[tips[k]]);
    tips.keep_if([&](int k) { return paces[k] >= slowest; }, paces);

    const BlockValues room = room_at(tips);
    const std::array side_paces{1.f, shoots_.side_pace};
    for (int k = 0; k < tips.size(); ++k) {
        const int order = tree_.order[tips[k]];
        const float in_wind =
            glm::clamp(1 - stunting_per_lean * (-shoots_.lean * tree_.heading[tips[k]].x), pace_into_a_gale, 1.f);
        paces[k] = paces[k] * side_paces[order > 0] * side_paces[order > 1] * in_wind * room[k];
    }
    tips.keep_if([&](int k) { return paces[k] != 0; }, paces);

    if (shoots_.flat && shoots_.droop == 0) return;  // a flat drawing has no ground
    const float above_all_limits = tree_.foot.y + 1.01f * (lowest_tip + shoots_.trunk.clear) * shoots_.segment_length;
    tips.keep_if([&](int k) { return tree_.end[tips[k]].y > above_all_limits || !stops_at_the_ground(tips[k]); },
                 paces);
}

void AgeingStep::lengthen(Block& tips, BlockValues& reached, NewShoots& added) const {
    for (int k = 0; k < tips.size(); ++k) {
        if (tree_.grown[tips[k]] >= 1) continue;
        set_grown(tree_, tips[k], glm::min(reached[k], 1.f));
        added.first_growing = std::min(added.first_growing, tips[k]);
    }
    tips.keep_if([&](int k) { return reached[k] > 1; }, reached);
}

void AgeingStep::add_ring(int segment, const Ring& ring, NewShoots& added) const {
    constexpr int first_bearing_stream = -1;  // the shoots take the streams from 0 up
    constexpr float bearing_jitter = 0.4f;    // of the gap between two shoots
    for (int k = 0; k < ring.count; ++k) {
        const Key key = derive(ring.key, k);
        const float bearing =
            uniform(ring.key, first_bearing_stream) +
            (static_cast<float>(k) + bearing_jitter * uniform(key, ShootStream::bearing)) / ring.count;
        const float angle = shoots_.branch_angle * ring.spread * uniform(key, ShootStream::angle, 0.85f, 1.15f);
        add({segment, key, tree_.order[segment] + 1, 0, angle, glm::fract(bearing)}, ring.grown, added);
    }
}

// A ring of steep shoots that take the place of a cut branch.
void AgeingStep::add_stump_sprouts(const Wound& wound, int count, NewShoots& added) const {
    const int stump = find_living(tree_, wound.stump);
    if (stump < 0) return;
    const Key key = derive(tree_.key[stump], derive(tree_.age, ShootStream::stump_sprouts));
    add_ring(stump, {.key = key, .count = count, .spread = 0.5f, .grown = 0.5f}, added);

    // Their reach is enough to fill the gap, but no more than they can grow within healing_steps.
    constexpr float reach_per_radius = 1.2f, reach_per_step = 0.8f;
    const float reach =
        std::min(reach_per_radius * wound.radius / shoots_.segment_length, reach_per_step * healing_steps);
    for (Turn& turn : std::span(added.turns).last(count)) turn.reach = reach;
    for (Bud& bud : std::span(added.buds).last(count))
        bud.reach = reach, bud.shoot_random = static_cast<std::uint8_t>(bud.key);
}

}  // namespace sapwood
