#pragma once

#include "growth/rules/rule.hpp"

namespace sapwood {

// The rule that takes a tree's next step. It is chosen anew each time, because an edit can give a tree a word or
// another term in mid-life. `last` took the step before, and is null for a seed.
const Rule& choose_rule(const Habit& habit, const ShadeGrid& shade, const Rule* last);

}  // namespace sapwood
