#pragma once

#include <span>

#include "growth/shoots.hpp"
#include "growth/sun.hpp"

namespace sapwood {

// How one kind of tree grows.
struct Habit {
    Shoots shoots;
};

struct Plant {
    Tree tree;
    std::vector<Bud> buds;  // empty between steps; kept for its memory
    Key seed = 0;
    int kind = 0;
};

// Everything that grows in a scene.
struct Stand {
    std::vector<Plant> plants;
    std::vector<std::pair<int, Key>> missed_cuts;  // step and branch
    int step = 0;
    bool full = false;  // the segment budget ended growth
};

// What one step of a stand depends on.
struct Conditions {
    std::vector<Habit> kinds;
    Sun sun;
    int steps = 0;   // the age at which a tree stops
    int budget = 0;  // living segments
};

Stand plant_stand(std::int64_t seed, const Conditions& conditions);
void grow(Stand& stand, const Conditions& conditions);

// Cuts the branch that starts with this segment. False if there is none.
bool cut(Stand& stand, Key key);

int living_segments(const Stand& stand);
std::size_t bytes_held(const Plant& plant);

}  // namespace sapwood
