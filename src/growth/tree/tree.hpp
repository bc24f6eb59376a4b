#pragma once

#include <cstdint>
#include <vector>

#include "base/geometry.hpp"
#include "base/random.hpp"
#include "growth/tree/streams.hpp"
#include "growth/tree/targets.hpp"

namespace sapwood {

// The random byte of a shoot that starts with this key.
inline std::uint8_t shoot_random_for(Key key) { return static_cast<std::uint8_t>(key >> 16); }

// A segment that is about to be added. Its members are described in Tree.
struct Bud {
    int parent = -1;
    float reach = 0, path = 0;
    Key key = 0;
    vec3 heading = up;
    float length = 1;
    float grown = 1;
    float thickness = 1;
    std::uint8_t order = 0;
    std::uint8_t shoot_random = 0;
    bool from_wound = false;
    float per_potential = 0;
    float hang = 0;
    std::uint16_t run = 0;
    std::uint16_t tie = 0;
};

// What is left of a limb that was shed or cut.
struct Stub {
    int segment = 0;  // at whose end it stands
    vec3 heading = up;
    float thickness = 0;
    int age = 0;  // the tree's, when the limb was lost

    // For a living tree's limb that was cut, and so shows its rings.
    bool is_sawn = false;
    int born = 0;
};

inline constexpr float grown_over_years = 100;  // after which a living tree shows no sign of one

// Where a branch was cut off.
struct Wound {
    Key stump = 0;
    vec3 centre{0};  // of the gap that it left
    float radius = 0;
    int age = 0;
};

// Assigns each target of the crown's shape to the segment that has reached it, or that is growing toward it.
struct TargetAssignment {
    std::shared_ptr<const Targets> targets;  // null unless the crown has a shape
    std::vector<int> holder;                 // by target: its segment, or -1
    std::vector<bool> reached;
    int since = 0;  // the age at which a target was last given to other wood

    bool sought(int target) const { return holder[target] >= 0 && !reached[target]; }
};

inline constexpr std::uint16_t never = 0xffff;  // as an age

// What a segment of a living tree remembers from step to step.
struct Tissue {
    float light = 1;          // at its end, when the year began
    float path = 0;           // from the root to its start, as a share of the longest that sap can travel
    float income = 0;         // what all the tips that it carries earned in the last step
    float wound = 0;          // the income that it has lost to cuts, which fades as it heals
    float near_wound = 0;     // the same, less with distance from the cut; it wakes dormant buds
    float buds = 0;           // the expected number of its side shoots so far; it has sprouted the whole part
    float per_potential = 0;  // where a side shoot starts: 1 / the tips at which it stalls, unless it takes the lead
    float hang = 0;           // on a hanging shoot: the length left at its start, as a share of branches.weep
    float most_tips = 1;      // that it has ever carried
    float rings = 0;          // the pipes that years and wounds have added to those
    std::uint16_t finished = never;  // the age at which it ceased to be a tip
    std::uint16_t falls = never;     // the age at which it starts to fall; dead wood may stand for years
    std::uint16_t tie = 0;           // on the axis of a tied limb: its number in Tree::ties, counted from 1
    bool from_wound = false;         // it starts a shoot that replaces lost wood, and so is a stem in its own right
    bool falls_slowly = false;       // so that it can be watched; other wood is gone a step later
};

// Segments as flat arrays, parents before children: a backward sweep sums toward the root, and a forward sweep hands
// out to the tips. The `_before` arrays hold the last step's values, so that any moment in between can be drawn.
struct Tree {
    static constexpr int longest_fall = 24;  // steps for which dead wood is kept

    vec3 foot{0};
    int age = 0;            // steps
    int first_growing = 0;  // no segment before this one has lengthened in this step

    std::vector<int> parent;  // -1 for the root
    std::vector<Key> key;
    std::vector<vec3> heading;  // unit length
    std::vector<vec3> end;
    std::vector<float> length;               // when fully grown
    std::vector<float> grown, grown_before;  // share of the length
    std::vector<float> thickness, thickness_before;
    std::vector<int> size;                  // living segments in the subtree, this one included
    std::vector<std::uint16_t> born, died;  // ages; dead wood stays until it has fallen out of sight
    std::vector<std::uint8_t> order;        // 0 for the trunk, 1 for its branches, and so on
    std::vector<std::uint16_t> run;         // segments between this one and the start of its shoot

    // These two are empty unless the first bud had a reach.
    std::vector<float> reach;                // its shoot's remaining length budget at its start, in segments
    std::vector<std::uint8_t> shoot_random;  // one random byte for all the segments of a shoot

    // These are set only for a tree that began under the living rule.
    std::vector<Tissue> tissue;
    int steps_per_year = 0;
    float coarseness = 1;    // as life.coarseness
    float reserves = 0;      // the vigour that the roots can still give, whatever the leaves earn
    std::vector<vec3> ties;  // their directions
    // `thickness` as it was at the end of each year. Segments are in the order of their birth, so each year has the
    // first so many. Unless growth is traced, it has only the trunk's foot.
    std::vector<std::vector<float>> years_past;

    std::vector<vec3> heading_before;  // empty unless the wood has bent in this step

    std::vector<Stub> stubs;
    std::vector<Wound> wounds;
    Box pruned;  // the bounding box of all wood that was ever cut off
    TargetAssignment assignment;

    int count() const { return static_cast<int>(parent.size()); }
    int living() const { return size.empty() ? 0 : size[0]; }
    bool alive(int i) const { return died[i] == never; }
    bool counts_years() const { return steps_per_year > 0; }
    float years(int steps) const { return static_cast<float>(steps) / static_cast<float>(steps_per_year); }
    int falls_at(int i) const { return counts_years() ? tissue[i].falls : died[i]; }
    bool falls_slowly(int i) const { return !counts_years() || tissue[i].falls_slowly; }
    bool stands(int i) const { return alive(i) || falls_at(i) > age; }  // dead wood may stay for years
    bool hangs(int i) const { return counts_years() && tissue[i].hang > 0; }
    bool is_tied(int i) const { return counts_years() && tissue[i].tie > 0; }
    float reach_of(int i) const { return reach.empty() ? 0 : reach[i]; }
    std::uint8_t shoot_random_of(int i) const {
        return shoot_random.empty() ? shoot_random_for(key[i]) : shoot_random[i];
    }
    vec3 start(int i) const { return parent[i] < 0 ? foot : end[parent[i]]; }
};

// Works out `size` afresh.
void recount(Tree& tree);

// Ages the tree by a step, and copies its present lengths and thicknesses into the `_before` arrays.
void begin_step(Tree& tree);

// Adds the buds, born at the tree's present age, and recounts `size`.
void sprout(Tree& tree, const std::vector<Bud>& buds);

// Lengthens a tip. The caller lowers `first_growing` to it.
void set_grown(Tree& tree, int i, float grown);

// -1 if there is no such segment.
int find_living(const Tree& tree, Key key);

// Notes the stub that the loss of the wood `lost` leaves at the end of `bearer`, unless it was only a twig.
void leave_stub(Tree& tree, int bearer, int lost);

// Kills one segment, which may leave a stub. Call spread_death after the last, to kill what grew from them.
void shed(Tree& tree, int i);

// Kills all that grows from dead wood, and recounts `size`.
void spread_death(Tree& tree);

std::size_t bytes_held(const Tree& tree);

}  // namespace sapwood
