#pragma once

#include "growth/shoots/shoots.hpp"

namespace sapwood {

// A new segment, as far as its heading depends on it.
struct Turn {
    int parent;
    Key key;
    int order, run;
    float angle;    // degrees away from the parent, before any pull
    float bearing;  // turns round the parent; a flat tree goes left in the first half and right in the second
};

// Gives each bud its heading, from the turn beside it.
void steer(std::span<Bud> buds, std::span<const Turn> turns, const Tree& tree, const Shoots& shoots,
           const Surroundings& around);

}  // namespace sapwood
