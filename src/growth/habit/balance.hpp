#pragma once

#include "growth/habit/shoots.hpp"

namespace sapwood {

// The values that a tree really grows by. A species' trunk and branch terms would otherwise hide what light.dominance,
// shoots.sun_pull, shoots.lifespan and crown.height do, so with a reach those four adjust the others. Without a reach,
// the terms that need one are switched off. docs/growth.md gives the formulas.
Shoots balanced(Shoots shoots);

}  // namespace sapwood
