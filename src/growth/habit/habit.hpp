#pragma once

#include "growth/habit/forks.hpp"
#include "growth/habit/life.hpp"
#include "growth/habit/shoots.hpp"

namespace sapwood {

// The values of the key `rule`. choose_rule maps this and the other parameters to a Rule.
enum class RuleName : std::uint8_t { shoots, forks, living };

struct Roots {
    float depth = 0;      // units; 0 for none
    float spread = 1.7f;  // horizontal radius, as a multiple of the depth
    int stones = 6;
};

// The parameters by which one kind of tree grows.
struct Habit {
    RuleName rule = RuleName::shoots;
    Shoots shoots;
    Forks forks;
    float weight = 1;  // in a forest's mix
    int levels = 0;    // the forks rule stops at this level, or at the scene's steps if sooner; 0 for no limit
    Roots roots;
    Life life;
};

// Whether each step adds a whole level of branches. Raising `steps` then changes the tree's form, not just its age.
inline bool grows_by_levels(const Habit& habit) { return habit.rule == RuleName::forks; }

// Whether it counts years, and never stops growing.
inline bool lives(const Habit& habit) { return habit.rule == RuleName::living; }

// The age at which a tree of this kind stops, unless it matures first.
inline int life_of(const Habit& habit, int steps) {
    if (lives(habit)) return std::numeric_limits<std::uint16_t>::max();
    return grows_by_levels(habit) && habit.levels > 0 ? std::min(habit.levels, steps) : steps;
}

inline bool is_flat(const Habit& habit) {
    return grows_by_levels(habit) ? habit.forks.flat : habit.shoots.flat && !lives(habit);
}

// The shade that one of its twigs casts.
inline float twig_shade(const Habit& habit) { return grows_by_levels(habit) ? 0 : habit.shoots.shade; }

// Its estimated final height, in units. For forks, lengths with a ratio of 2/3 sum to three times the trunk's.
inline float stature_of(const Habit& habit) {
    if (lives(habit)) return 0.65f * habit.life.height * habit.shoots.segment_length;
    return grows_by_levels(habit) ? 3 * habit.forks.trunk_length : stature_of(habit.shoots);
}

// Its estimated final width, in units.
float crown_width(const Habit& habit);

// The same kind of tree, `scale` times as large.
Habit scaled(Habit habit, float scale);

// The same living tree, of segments that are `factor` times as long. Each tip then stands for factor² of the fine
// tree's, and its twigs live `factor` times as slowly, so the tree keeps its form.
Habit coarsened(Habit habit, float factor);

}  // namespace sapwood
