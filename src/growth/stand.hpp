#pragma once

#include <memory>

#include "growth/forks.hpp"
#include "growth/shoots/shoots.hpp"
#include "growth/sun.hpp"

namespace sapwood {

enum class Rule : std::uint8_t { shoots, forks };

struct Roots {
    float depth = 0;      // units; 0 for none
    float spread = 1.7f;  // to each side, in depths
    int stones = 6;
};

// How one kind of tree grows.
struct Habit {
    Rule rule = Rule::shoots;
    Shoots shoots;
    Forks forks;
    float weight = 1;  // in a forest's mix
    int levels = 0;    // at which forks end, if sooner than the scene's steps; 0 for no such limit
    Roots roots;
};

struct Forest {
    int trees = 1;
    float width = 0;     // units; 0 to suit the trees
    float depth = 0.6f;  // a share of the width
    int evenness = 6;
    float smallest = 0.7f, largest = 1;
    int stagger = 0;  // steps
};

struct Plant {
    Tree tree;              // empty until it starts
    std::vector<Bud> buds;  // empty between steps; kept for its memory
    Key seed = 0;
    int kind = 0;
    float scale = 1;
    int start = 0;  // the stand's step at which it appears
    Rule rule = Rule::shoots;
    int life = 0;                // the age at which it stops
    std::vector<float> chances;  // by segment: of a side shoot in the last step, if that was traced

    // For roots, which come after all the trees of a stand; see roots.hpp.
    int trunk = -1;   // the plant that they feed
    int delay = 0;    // its age when they started
    float depth = 0;  // the most that they have been allowed
    Obstacles stones;

    bool is_root() const { return trunk >= 0; }
};

// A stand's living wood after one step.
struct Census {
    int segments = 0, tips = 0;
};

// Everything that grows in a scene.
struct Stand {
    std::vector<Plant> plants;
    std::vector<std::pair<int, Key>> missed_cuts;  // step and branch
    int step = 0;
    bool full = false;  // the segment budget ended growth

    // Kept only by traced steps.
    std::vector<Census> history;             // by step
    std::shared_ptr<const ShadeGrid> shade;  // by which the last step grew
};

// What one step of a stand depends on.
struct Conditions {
    std::vector<Habit> kinds;
    Forest forest;
    Sun sun;
    int steps = 0;        // the age at which a tree stops
    int budget = 0;       // living segments
    bool traced = false;  // keeps what is needed to explain the step; it grows the same
    Obstacles obstacles;
};

// The age at which a tree of this kind stops, unless it matures first.
inline int life_of(const Habit& habit, int steps) {
    return habit.rule == Rule::forks && habit.levels > 0 ? std::min(habit.levels, steps) : steps;
}

// About how tall it will grow.
float stature_of(const Habit& habit);

// Each tree's seed, kind, place, size and start. One tree stands at the origin.
std::vector<Plant> lay_out(std::int64_t seed, const Conditions& conditions);

// The side of a cell of the grid of shade that these kinds share; 0 if none casts any.
float shade_cell(std::span<const Habit> kinds);

Stand plant_stand(std::int64_t seed, const Conditions& conditions);

// One step. Trees grow in parallel, with the same result on any number of threads.
void grow(Stand& stand, const Conditions& conditions);

// Cuts the branch that starts with this segment. False if there is none.
bool cut(Stand& stand, Key key);

Census census_of(const Stand& stand);
int living_segments(const Stand& stand);
std::size_t bytes_held(const Plant& plant);

}  // namespace sapwood
