#pragma once

#include <functional>

#include "growth/legacy/outline.hpp"
#include "growth/legacy/rules.hpp"

namespace sapwood {

// New segments that have yet to be steered. One thread makes them, for one run of the tree's segments.
struct NewShoots {
    std::vector<Bud> buds;
    std::vector<Turn> turns;                              // one for each bud
    int first_growing = std::numeric_limits<int>::max();  // as in Tree
};

// The share of its lifespan that a tree has lived. With no lifespan, it counts as grown up and never slows.
inline float maturity_of(const Tree& tree, const Shoots& shoots) {
    return shoots.lifespan == 0 ? 1 : saturate(static_cast<float>(tree.age) / static_cast<float>(shoots.lifespan));
}

// What a step of either legacy rule has in common: a tree that slows with age, regrows round a cut, shares out its
// light, clears its trunk, and stops at an outline and short of the ground.
class AgeingStep {
public:
    static constexpr float youth_of_a_wound = 0.6f;  // regrowth is slower than a seedling

    // `shoots` is balanced. The outline has this share of its full size, and leans by `sun_drift` toward a level sun.
    AgeingStep(const Step& step, const Shoots& shoots, float outline_share, float sun_drift);

    // Sheds, calls grow(first, end, added) for each block of segments, and gives the stump of each branch that has just
    // been cut so many sprouts. The new segments are steered, and appended to the step's buds.
    void run(const std::function<void(int, int, NewShoots&)>& grow, int sprouts_per_stump);

    const Outline& outline() const { return outline_; }
    float youth() const { return youth_; }            // 1 - maturity²: the pace of an unhindered tip
    float bare_trunk() const { return bare_trunk_; }  // how many of the trunk's segments bear no branches by now
    bool shares_vigour() const { return !vigour_.empty(); }

    // As youth(), but higher for a while round a cut.
    float youth_at(vec3 point) const;

    // Outline::room at the end of each segment.
    BlockValues room_at(const Block& block) const;

    // Scales paces[k], in segments a step, by all that hinders tips[k], and drops the tips that stand still.
    void hinder(Block& tips, BlockValues& paces) const;

    // Grows tips[k] to reached[k] of its segment's length. Keeps the tips that have passed 1, and so need a new
    // segment.
    void lengthen(Block& tips, BlockValues& reached, NewShoots& added) const;

    void add(const Turn& turn, float grown, NewShoots& added) const {
        added.turns.push_back(turn);
        added.buds.push_back(bud_of(turn, shoots_, grown));
    }

    // Side shoots spaced evenly round the end of a segment.
    struct Ring {
        Key key;
        int count;
        float spread;  // their angle to the segment, as a share of branch_angle
        float grown;
    };
    void add_ring(int segment, const Ring& ring, NewShoots& added) const;

private:
    void add_stump_sprouts(const Wound& wound, int count, NewShoots& added) const;
    bool stops_at_the_ground(int tip) const;

    const Step& step_;
    Tree& tree_;
    const Shoots& shoots_;
    Outline outline_;
    float youth_, bare_trunk_;
    std::vector<float> vigour_;
};

}  // namespace sapwood
