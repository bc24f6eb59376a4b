#pragma once

#include <string_view>

#include "base/thread_pool.hpp"
#include "growth/habit/habit.hpp"
#include "growth/terms/steering.hpp"

namespace sapwood {

// The inputs and outputs of one growth step of one tree.
struct Step {
    Tree& tree;
    const Habit& habit;
    const Surroundings& around;
    int life;                     // the age at which the tree stops
    std::size_t budget;           // of segments; a rule may stop adding buds once it has more
    std::vector<Bud>& buds;       // the rule appends the new segments here
    std::vector<float>* chances;  // if not null, it notes here each segment's chance of a side shoot, for Explain
};

// What the Explain overlay says of one topic. In the formula, a parameter's key in braces stands for its value.
struct Caption {
    std::string_view words, formula;
};

// The defaults are the classic rule's. `light` is empty for a rule that ignores light.
struct Captions {
    Caption all{"Every tip grows. Thin wood sprouts most. Wood thickens with its load. Shoots turn to the sun.",
                "chance of a shoot = {shoots.branch_chance} / load^{shoots.branch_falloff}"};
    Caption growth{"In each step, every tip gains one segment.", "length = {shoots.segment_length} × steps"};
    Caption branching{"Any wood may sprout. The more segments it carries, the smaller its chance.",
                      "chance = {shoots.branch_chance} / load^{shoots.branch_falloff}"};
    Caption thickness{"Wood is a bundle of pipes: the more segments it carries, the thicker it is.",
                      "width = {shoots.tip_width} × load^(1/{shoots.pipe_exponent})"};
    Caption sun{"A new segment turns at random, and a little toward the sun.",
                "turn = up to {shoots.wander}° + {shoots.sun_pull} × angle to the sun"};
    Caption light;
};

// A growth rule. Each is defined in its own file, and choose_rule picks one for every step. A step has two halves, grow
// and thicken, because the stand may drop buds in between to keep within its segment budget.
struct Rule {
    Bud (*germinate)(const Habit& habit, Key seed, int life);  // the first segment
    void (*grow)(const Step& step);                            // sheds, lengthens tips, and proposes new segments
    void (*thicken)(Tree& tree, const Habit& habit);           // once those have been added

    // A segment is a whole limb from fork to fork, born at its full size, and not a short piece of a shoot.
    bool segments_are_limbs = false;

    // For Explain. `random_turn` gives the random turn of a tip's next segment; it is null if the rule shows none.
    Turn (*random_turn)(const Tree& tree, const Shoots& shoots, int tip) = nullptr;
    Captions captions;
};

extern constinit const Rule classic_rule, living_rule, forks_rule, shape_rule;

// The parts that rules with shoots share.

Bud first_shoot(const Habit& habit, Key seed, int life);

// What divides the chance of a side shoot on wood that carries so many segments.
inline float burden(int carried, const Shoots& shoots) {
    return shoots.branch_falloff == 1 ? static_cast<float>(carried) : portable::pow(carried, shoots.branch_falloff);
}

// Thickens by the pipe model, and then bends branches under their added weight.
void thicken_and_sag(Tree& tree, const Habit& habit);

// Calls grow(first, end, buds) for runs of segments, on any thread. Their buds are joined in order, so the tree does
// not depend on the number of threads.
void grow_in_parallel(const Step& step, const auto& grow) {
    const int count = step.tree.count();
    std::vector<std::vector<Bud>> later(count / segments_per_task);
    parallel_ranges(count, segments_per_task, [&](int first, int end) {
        grow(first, end, first == 0 ? step.buds : later[first / segments_per_task - 1]);
    });
    for (const std::vector<Bud>& buds : later) step.buds.insert(step.buds.end(), buds.begin(), buds.end());
}

}  // namespace sapwood
