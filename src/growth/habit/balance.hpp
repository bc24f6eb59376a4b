#pragma once

#include "growth/habit/shoots.hpp"

namespace sapwood {

// The effective parameters, by which a tree actually grows. With branches.reach > 0, the values of light.dominance,
// shoots.sun_pull, shoots.lifespan and crown.height adjust the trunk and branch terms, which would otherwise mask their
// effect. With no reach, the terms that need one are zeroed. docs/growth.md gives the formulas.
Shoots balanced(Shoots shoots);

}  // namespace sapwood
