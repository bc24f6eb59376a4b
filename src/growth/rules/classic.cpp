// The classic rule. The numbered comments match its four numbered lines in docs/growth.md.
#include "growth/rules/rule.hpp"
#include "growth/terms/pipe_model.hpp"
#include "growth/terms/tropisms.hpp"

namespace sapwood {
namespace classic {
namespace {

// 3. A child turns by sun_pull × its angle to the sun, plus (1 - sun_pull) × a random angle of up to `wander`.
vec3 child_heading(vec3 parent, Key key, const Shoots& shoots, vec3 sun) {
    const float wander = shoots.wander * uniform(key, ShootStream::angle);
    const vec3 side = turning_side(parent, uniform(key, ShootStream::bearing), shoots.flat);
    return unit_or(turned(parent, sunward_turn(parent, sun, shoots.sun_pull, side, wander)), parent);
}

void grow(const Step& step) {
    const Tree& tree = step.tree;
    const Shoots& shoots = step.habit.shoots;
    const vec3 sun = felt_sun(step.around.sun, shoots.flat);
    const StepRandom random(tree.age);

    const auto child = [&](int parent, auto stream, int order, int run) {
        Bud bud = bud_of({parent, derive(tree.key[parent], stream), order, run}, shoots, 1);
        bud.heading = child_heading(tree.heading[parent], bud.key, shoots, sun);
        return bud;
    };
    grow_in_parallel(step, [&](int first, int end, std::vector<Bud>& buds) {
        for (int i = first; i < end; ++i) {
            const int carried = tree.size[i];  // this segment and all beyond it; 0 once it is dead

            // 1. Every tip gains a child.
            if (carried == 1) buds.push_back(child(i, ShootStream::next, tree.order[i], tree.run[i] + 1));

            // 2. Any other segment gains one with the chance branch_chance / carried^branch_falloff.
            if (carried > 1 && random.uniform(tree.key[i]) * burden(carried, shoots) < shoots.branch_chance)
                buds.push_back(child(i, side_shoot_stream(tree.age), tree.order[i] + 1, 0));
        }
    });

    if (!step.chances) return;
    for (const int carried : tree.size)
        step.chances->push_back(carried > 1 ? shoots.branch_chance / burden(carried, shoots) : 0);
}

// 4. Thickness is tip_width × carried^(1 / pipe_exponent), by default the square root: the pipe model.
void thicken_pipes(Tree& tree, const Habit& habit) {
    thicken(tree, habit.shoots.tip_width, habit.shoots.pipe_exponent, habit.shoots.twig_taper);
}

}  // namespace
}  // namespace classic

constinit const Rule classic_rule{
    .germinate = first_shoot, .grow = classic::grow, .thicken = classic::thicken_pipes, .random_turn = onward_turn};

}  // namespace sapwood
