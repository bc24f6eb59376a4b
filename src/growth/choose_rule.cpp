#include "growth/choose_rule.hpp"

#include "growth/legacy/rules.hpp"

namespace sapwood {

const Rule& choose_rule(const Habit& habit, const ShadeGrid& shade, const Rule* last) {
    if (habit.rule == RuleName::forks) return forks_rule;
    if (habit.shoots.shape.any()) return shape_rule;
    if (lives(habit)) return living_rule;
    if (habit.shoots.branches.reach > 0) return reach_rule;
    // The classic rule handles neither shade nor part-grown tips, and any other rule may have left such tips behind.
    const bool always_classic = last == nullptr || last == &classic_rule;
    return is_classic(habit.shoots) && shade.is_clear() && always_classic ? classic_rule : shoots_rule;
}

bool never_ends(const Habit& habit) {
    const Rule& rule = choose_rule(habit, ShadeGrid(), nullptr);
    return &rule == &living_rule || &rule == &classic_rule;
}

}  // namespace sapwood
