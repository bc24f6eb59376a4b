// The reach rule, used when branches.reach > 0. Every shoot starts with a length budget, its reach. A side shoot's is
// drawn from a heavy-tailed distribution and capped by what its parent has left, which gives a few limbs and many
// twigs. A bud can break only as the tip passes it, so old wood never sprouts. docs/shoots-rule.md has the formulas.
#include "growth/habit/balance.hpp"
#include "growth/legacy/reach_nodes.hpp"

namespace sapwood {
namespace {

class ReachStep {
public:
    // Reach already limits a young tree's size, so the outline has its full size from the start.
    ReachStep(const Step& step, const Shoots& shoots)
        : tree_(step.tree),
          shoots_(shoots),
          ageing_(step, shoots, 1, outline_drift_per_pull * shoots.sun_pull),
          nodes_(step.tree, shoots, step.around, ageing_) {}

    void run() {
        ageing_.run([&](int first, int end, NewShoots& added) { grow(first, end, added); }, sprouts_per_stump);
    }

    // Each segment's chance of a side shoot, for Explain. Call it after `run`, and before the buds are added.
    std::vector<float> chances(std::span<const Bud> buds) const {
        std::vector<float> chances(tree_.count());
        for (const Bud& bud : buds) chances[bud.parent] = nodes_.chance_at(bud.parent);
        return chances;
    }

private:
    static constexpr int sprouts_per_stump = 3;
    static constexpr float outline_drift_per_pull = 3;  // so that the outline follows where the shoots are pulled

    // How many segments a tip may still grow, measured from its own start. A weeping twig gets a random extra length.
    float length_left(int tip) const {
        const float variate = static_cast<float>(tree_.shoot_random[tip]) / 255;
        return tree_.reach[tip] +
               (tree_.order[tip] >= shoots_.droop_order ? shoots_.branches.weep * variate * variate : 0);
    }

    // In segments per step. It is proportional to the fourth root of the length left, so short shoots are slower, yet
    // every shoot finishes in a finite time.
    float pace_of(int tip) const {
        constexpr float least_left = 1.5f;  // segments; a floor, so that the last stretch is not too slow
        constexpr float hanging_speed = 2;  // a weeping twig starts last, and has far to go
        const float youth = ageing_.youth_at(tree_.end[tip]);
        if (youth == 0) return 0;
        const float share = std::max(length_left(tip), least_left) / shoots_.branches.reach;
        const float usual =
            std::min(1.f, trunk_pace_ * std::sqrt(std::sqrt(share)) * (tree_.reach[tip] < 0 ? hanging_speed : 1.f));
        const bool near_a_cut = youth > ageing_.youth();
        return std::max(usual, near_a_cut ? youth / AgeingStep::youth_of_a_wound : 0);
    }

    void grow(int first, int end, NewShoots& added) const {
        Block tips;
        const int* sizes = tree_.size.data();
        for (int i = first; i < end; ++i) tips.add_if(i, sizes[i] == 1);
        tips.keep_if([&](int k) { return tree_.grown[tips[k]] < length_left(tips[k]); });

        BlockValues reached;
        for (int k = 0; k < tips.size(); ++k) reached[k] = pace_of(tips[k]);
        ageing_.hinder(tips, reached);
        for (int k = 0; k < tips.size(); ++k)
            reached[k] = std::min(tree_.grown[tips[k]] + reached[k], length_left(tips[k]));
        ageing_.lengthen(tips, reached, added);

        for (int k = 0; k < tips.size(); ++k) {
            nodes_.pass(tips[k], added.turns);
            for (const Turn& turn : std::span(added.turns).subspan(added.buds.size()))
                added.buds.push_back(bud_of(turn, shoots_, turn.run > 0 ? reached[k] - 1 : 0));
        }
    }

    // The trunk's first pace. With pace proportional to (length left)^(1/4), a shoot takes 4/3 as long as at a constant
    // pace, so it starts about that much faster than reach / lifespan.
    static float trunk_pace_of(const Shoots& shoots) {
        constexpr float head_start = 1.3f;
        constexpr int usual_lifespan = 150;
        return head_start * shoots.branches.reach /
               static_cast<float>(shoots.lifespan > 0 ? shoots.lifespan : usual_lifespan);
    }

    const Tree& tree_;
    const Shoots& shoots_;
    AgeingStep ageing_;
    ReachNodes nodes_;
    float trunk_pace_ = trunk_pace_of(shoots_);
};

void grow_by_reach(const Step& step) {
    const Shoots shoots = balanced(step.habit.shoots);
    ReachStep reach_step(step, shoots);
    reach_step.run();
    if (step.chances) *step.chances = reach_step.chances(step.buds);
}

}  // namespace

constinit const Rule reach_rule{
    .germinate = first_shoot,
    .grow = grow_by_reach,
    .thicken = thicken_and_sag,
    .random_turn = reach_onward_turn,
    .captions = {.all = {"Each shoot is dealt a length, and deals shorter ones to its side shoots.",
                         "the trunk's reach = {branches.reach} segments"},
                 .growth = {"Every tip lengthens, until its shoot runs out of reach, light or time.",
                            "reach left = reach − segments grown"},
                 .branching = {"Each bud has one chance, as its tip passes it. Shade lowers that chance.",
                               "chance in full light = {shoots.branch_chance}"},
                 .light = shade_caption}};

}  // namespace sapwood
