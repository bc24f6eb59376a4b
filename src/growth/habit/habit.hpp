#pragma once

#include "growth/habit/forks.hpp"
#include "growth/habit/shoots.hpp"

namespace sapwood {

// The values of the key `rule`. Which Rule then takes a step is for choose_rule to say.
enum class RuleName : std::uint8_t { shoots, forks };

struct Roots {
    float depth = 0;      // units; 0 for none
    float spread = 1.7f;  // to each side, in depths
    int stones = 6;
};

// The parameters by which one kind of tree grows.
struct Habit {
    RuleName rule = RuleName::shoots;
    Shoots shoots;
    Forks forks;
    float weight = 1;  // in a forest's mix
    int levels = 0;    // at which forks end, if sooner than the scene's steps; 0 for no such limit
    Roots roots;
};

// Whether each step adds a whole level of limbs. More steps then make another tree, and not an older one.
inline bool grows_by_levels(const Habit& habit) { return habit.rule == RuleName::forks; }

// The age at which a tree of this kind stops, unless it matures first.
inline int life_of(const Habit& habit, int steps) {
    return grows_by_levels(habit) && habit.levels > 0 ? std::min(habit.levels, steps) : steps;
}

inline bool is_flat(const Habit& habit) { return grows_by_levels(habit) ? habit.forks.flat : habit.shoots.flat; }

// The shade that one of its twigs casts.
inline float twig_shade(const Habit& habit) { return grows_by_levels(habit) ? 0 : habit.shoots.shade; }

// About how tall it will grow, in units. Forks whose lengths fall by 2/3 a level add up to three trunks.
inline float stature_of(const Habit& habit) {
    return grows_by_levels(habit) ? 3 * habit.forks.trunk_length : stature_of(habit.shoots);
}

// About how wide.
float crown_width(const Habit& habit);

// The same kind of tree, `scale` times as large.
Habit scaled(Habit habit, float scale);

}  // namespace sapwood
