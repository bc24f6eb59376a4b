#pragma once

#include "growth/rules/rule.hpp"

namespace sapwood {

// The rule for a tree's next step. It is chosen at every step, because an edit can give a growing tree a shape or
// switch on another term. `last` is the previous step's rule, or null for a seed.
const Rule& choose_rule(const Habit& habit, const ShadeGrid& shade, const Rule* last);

// Whether such a tree would go on growing for as long as it was given steps.
bool never_ends(const Habit& habit);

}  // namespace sapwood
