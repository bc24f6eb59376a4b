// The shoots rule: the classic rule plus light, a lifespan, an outline, the trunk's terms and tropisms. With all of
// them off, it grows exactly what growth/rules/classic.cpp does. docs/shoots-rule.md has the formulas.
#include "growth/habit/balance.hpp"
#include "growth/legacy/ageing_step.hpp"

namespace sapwood {
namespace {

// The outline starts at a fifth of its size, and widens ever more slowly.
float outline_share_at(float maturity) {
    const float left = 1 - maturity;
    return 1 - 0.8f * left * std::sqrt(left);
}

class ShootStep {
public:
    ShootStep(const Step& step, const Shoots& shoots)
        : tree_(step.tree),
          shoots_(shoots),
          shade_(step.around.shade),
          ageing_(step, shoots, outline_share_at(maturity_of(step.tree, shoots)), outline_sun_drift) {
        // Saplings branch more freely, or their first years would be a bare stick.
        constexpr float seedling_bonus = 2.5f, sapling_until = 0.25f;  // the second is a share of the lifespan
        chance_ =
            shoots.branch_chance * (1 + seedling_bonus * smoothstep(sapling_until, 0, maturity_of(tree_, shoots)));
    }

    void run() {
        ageing_.run([&](int first, int end, NewShoots& added) { grow(first, end, added); }, sprouts_per_stump);
    }

    // Each segment's chance of a side shoot, for Explain. Call it after `run`, and before the buds are added.
    std::vector<float> chances() const {
        std::vector<float> chances(tree_.count());
        for (int first = 0; first < tree_.count(); first += block_size) {
            Block wood;
            for (int i = first; i < std::min(first + block_size, tree_.count()); ++i)
                wood.add_if(i, tree_.size[i] > 1 && !on_bare_trunk(i));
            const BlockValues light = shade_.light(BlockPoints(wood, tree_.end)), room = ageing_.room_at(wood);
            for (int k = 0; k < wood.size(); ++k)
                chances[wood[k]] =
                    saturate(chance_at(wood[k], light[k], room[k]) / burden(tree_.size[wood[k]], shoots_));
        }
        return chances;
    }

private:
    static constexpr int sprouts_per_stump = 2;
    static constexpr float outline_sun_drift = 0.7f;  // the crown leans 35° toward a sun on the horizon

    void grow(int first, int end, NewShoots& added) const {
        // Shade and the outline can only lower the chance, so a cheap test against its upper bound rejects most wood.
        const float best_chance = tree_.wounds.empty() ? chance_ * std::sqrt(ageing_.youth()) : chance_;
        Block tips, branching;
        const int* sizes = tree_.size.data();
        const Key* keys = tree_.key.data();
        const StepRandom random = random_;
        const bool all_may = shoots_.branch_falloff < 1;  // then dividing by the size would rule out too many
        for (int i = first; i < end; ++i) {
            tips.add_if(i, sizes[i] == 1);
            branching.add_if(
                i, (sizes[i] > 1) & (all_may | (random.uniform(keys[i]) * static_cast<float>(sizes[i]) < best_chance)));
        }

        BlockValues reached;
        for (int k = 0; k < tips.size(); ++k) reached[k] = ageing_.youth_at(tree_.end[tips[k]]);
        ageing_.hinder(tips, reached);
        for (int k = 0; k < tips.size(); ++k) reached[k] += tree_.grown[tips[k]];
        ageing_.lengthen(tips, reached, added);
        keep_those_that_branch(branching);

        // New segments are numbered in the order of their parents, so the two lists are merged.
        for (int tip = 0, other = 0; tip < tips.size() || other < branching.size();) {
            if (other == branching.size() || (tip < tips.size() && tips[tip] < branching[other])) {
                extend(tips[tip], reached[tip] - 1, added);
                ++tip;
            } else {
                branch(branching[other++], added);
            }
        }
    }

    void extend(int tip, float grown, NewShoots& added) const {
        constexpr float fork_spread = 0.62f;  // the limbs of a divided trunk rise more steeply than side shoots
        const Shoots::Trunk& trunk = shoots_.trunk;
        const int order = tree_.order[tip], run = tree_.run[tip] + 1;
        const auto add_ring = [&](int count, float spread, float ring_grown) {
            ageing_.add_ring(tip, {derive(tree_.key[tip], ShootStream::ring), count, spread, ring_grown}, added);
        };
        if (order == 0 && run == trunk.fork_at) return add_ring(trunk.limbs, fork_spread, grown);
        if (order == 0 && trunk.whorl > 0 && run % trunk.whorl_gap == 0 && run >= ageing_.bare_trunk())
            add_ring(trunk.whorl, 1, 0);
        ageing_.add(onward_turn(tree_, shoots_, tip), grown, added);
    }

    bool on_bare_trunk(int i) const { return tree_.order[i] == 0 && tree_.run[i] < ageing_.bare_trunk(); }

    // The chance of a side shoot, before it is divided by the number of segments carried.
    float chance_at(int i, float light, float room) const {
        return chance_ * light * std::sqrt(ageing_.youth_at(tree_.end[i]) * room);
    }

    void keep_those_that_branch(Block& wood) const {
        BlockValues light = shade_.light(BlockPoints(wood, tree_.end));
        const auto branches = [&](int k, float room) {
            const int i = wood[k];
            return random_.uniform(tree_.key[i]) * burden(tree_.size[i], shoots_) < chance_at(i, light[k], room);
        };
        wood.keep_if([&](int k) { return branches(k, 1); }, light);  // first without the outline, which is costly
        const BlockValues room = ageing_.room_at(wood);
        wood.keep_if([&](int k) { return branches(k, room[k]); });
    }

    void branch(int i, NewShoots& added) const {
        if (on_bare_trunk(i)) return;
        const Key key = derive(tree_.key[i], side_shoot_stream(tree_.age));
        const float angle = shoots_.branch_angle > 0
                                ? shoots_.branch_angle * uniform(key, ShootStream::angle, 0.7f, 1.3f)
                                : shoots_.wander * uniform(key, ShootStream::angle);
        const float youth = ageing_.youth_at(tree_.end[i]);
        // A new shoot has no vigour yet, so it starts at half pace.
        const float grown = ageing_.shares_vigour() ? youth / 2 : youth;
        ageing_.add({i, key, tree_.order[i] + 1, 0, angle, uniform(key, ShootStream::bearing)}, grown, added);
    }

    const Tree& tree_;
    const Shoots& shoots_;
    const ShadeGrid& shade_;
    AgeingStep ageing_;
    StepRandom random_{tree_.age};
    float chance_;
};

void grow_shoots(const Step& step) {
    const Shoots shoots = balanced(step.habit.shoots);
    ShootStep shoot_step(step, shoots);
    shoot_step.run();
    if (step.chances) *step.chances = shoot_step.chances();
}

}  // namespace

constinit const Rule shoots_rule{.germinate = first_shoot,
                                 .grow = grow_shoots,
                                 .thicken = thicken_and_sag,
                                 .random_turn = onward_turn,
                                 .captions = {.growth = {"Every tip lengthens, until it runs out of light or time.",
                                                         "length = {shoots.segment_length} × steps, at most"},
                                              .light = shade_caption}};

}  // namespace sapwood
