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
    float reach = 0;
    Key key = 0;
    vec3 heading = up;
    float length = 1;
    float grown = 1;
    float thickness = 1;
    std::uint8_t order = 0;
    std::uint8_t shoot_random = 0;
    std::uint16_t run = 0;
};

// What is left of a limb that was shed or cut.
struct Stub {
    int segment = 0;  // at whose end it stands
    vec3 heading = up;
    float thickness = 0;
    int age = 0;  // the tree's, when the limb was lost
};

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

// Segments as flat arrays, parents before children: a backward sweep sums toward the root, and a forward sweep hands
// out to the tips. The `_before` arrays hold the last step's values, so that any moment in between can be drawn.
struct Tree {
    static constexpr std::uint16_t never = 0xffff;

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

    std::vector<vec3> heading_before;  // empty unless the wood has bent in this step

    std::vector<Stub> stubs;
    std::vector<Wound> wounds;
    Box pruned;  // the bounding box of all wood that was ever cut off
    TargetAssignment assignment;

    int count() const { return static_cast<int>(parent.size()); }
    int living() const { return size.empty() ? 0 : size[0]; }
    bool alive(int i) const { return died[i] == never; }
    float reach_of(int i) const { return reach.empty() ? 0 : reach[i]; }
    std::uint8_t shoot_random_of(int i) const {
        return shoot_random.empty() ? shoot_random_for(key[i]) : shoot_random[i];
    }
    vec3 start(int i) const { return parent[i] < 0 ? foot : end[parent[i]]; }
};

// Ages the tree by a step, and copies its present lengths and thicknesses into the `_before` arrays.
void begin_step(Tree& tree);

// Adds the buds, born at the tree's present age, and recounts `size`.
void sprout(Tree& tree, const std::vector<Bud>& buds);

// Lengthens a tip. The caller lowers `first_growing` to it.
void set_grown(Tree& tree, int i, float grown);

// -1 if there is no such segment.
int find_living(const Tree& tree, Key key);

// Kills one segment, which may leave a stub. Call spread_death after the last, to kill what grew from them.
void shed(Tree& tree, int i);

// Kills all that grows from dead wood, and recounts `size`.
void spread_death(Tree& tree);

// Kills a segment and all that grows from it. False if it is not alive, or is the root.
bool cut(Tree& tree, Key key);

std::size_t bytes_held(const Tree& tree);

}  // namespace sapwood
