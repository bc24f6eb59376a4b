#pragma once

#include <memory>
#include <optional>
#include <variant>

#include "base/errors.hpp"
#include "growth/forest.hpp"
#include "growth/habit/sun.hpp"
#include "growth/terms/cuts.hpp"

namespace sapwood {

// A stand's living wood after one step.
struct Census {
    int segments = 0, tips = 0;
};

// What a step has worked out before its trees grow, and how many of them have.
struct StepInProgress {
    ShadeGrid shade;
    std::vector<Neighbour> neighbours;
    bool new_year = false;
    int trees_done = 0;
};

// Everything that grows in a scene.
struct Stand {
    std::vector<Plant> plants;
    std::vector<std::pair<int, Key>> missed_cuts, missed_ties;  // step and branch
    int step = 0;
    bool full = false;                         // the segment budget ended growth
    std::optional<StepInProgress> unfinished;  // if `step` was paused; the stand is then fit only to grow on

    std::shared_ptr<const LightField> daylight;  // of this year, if any tree lives

    // Filled in only when Conditions::traced is set.
    std::vector<Census> history;             // by step
    std::shared_ptr<const ShadeGrid> shade;  // the grid that the last step used
};

// What one step of a stand depends on.
struct Conditions {
    std::vector<Habit> kinds;
    Forest forest;
    Sun sun;
    int steps = 0;        // the age at which a tree stops
    int budget = 0;       // living segments
    bool traced = false;  // also records data for the Explain overlay; growth is unaffected
    Obstacles obstacles;
    int steps_per_year = 2;
};

// The cell size of the shade grid that these kinds share; 0 if none casts shade.
float shade_cell(std::span<const Habit> kinds);

Stand plant_stand(std::int64_t seed, const Conditions& conditions);

// One step. Trees grow in parallel, with the same result on any number of threads. Where there are none, a
// forest's step is too long to wait for: `pausing` may then stop it between two trees, and the next call finishes it.
void grow(Stand& stand, const Conditions& conditions, const CancelCheck& pausing = {});

// Cuts the branch that starts with this segment. False if there is none.
bool cut(Stand& stand, Key key);

// Clips every tree, or only the one with this number.
void clip(Stand& stand, const Confines& confines, std::optional<int> tree);

// Ties a living tree's limb: the one that starts with this segment, or the one that best suits a place. A miss is
// noted.
void tie(Stand& stand, std::variant<Key, vec3> limb, vec3 direction);

// The light by which this plant last grew, from 0 to 1. The stand must have been traced.
float light_at(const Stand& stand, const Plant& plant, vec3 point);

Census census_of(const Stand& stand);
int living_segments(const Stand& stand);

}  // namespace sapwood
