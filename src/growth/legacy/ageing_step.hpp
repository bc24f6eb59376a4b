#pragma once

#include <functional>

#include "growth/legacy/outline.hpp"
#include "growth/legacy/rules.hpp"

namespace sapwood {

// New segments that have no heading yet. Each task of the parallel loop fills one, for its range of segments.
struct NewShoots {
    std::vector<Bud> buds;
    std::vector<Turn> turns;                              // one for each bud
    int first_growing = std::numeric_limits<int>::max();  // as in Tree
};

// age / lifespan, at most 1. A tree with no lifespan counts as mature, but never slows.
inline float maturity_of(const Tree& tree, const Shoots& shoots) {
    return shoots.lifespan == 0 ? 1 : saturate(static_cast<float>(tree.age) / static_cast<float>(shoots.lifespan));
}

// The parts of a step that the shoots rule and the reach rule share: slowing with age, regrowth round a cut, vigour,
// shedding, and stopping at the outline and above the ground.
class AgeingStep {
public:
    static constexpr float youth_of_a_wound = 0.6f;  // regrowth is slower than a seedling

    // `shoots` comes from balanced(). The outline is scaled by `outline_share`, and its axis has the slope `sun_drift`
    // toward a sun on the horizon.
    AgeingStep(const Step& step, const Shoots& shoots, float outline_share, float sun_drift);

    // Sheds branches, calls grow(first, end, added) for each block of segments, and starts `sprouts_per_stump` shoots
    // on each fresh cut. It then gives the new segments their headings and appends them to the step's buds.
    void run(const std::function<void(int, int, NewShoots&)>& grow, int sprouts_per_stump);

    const Outline& outline() const { return outline_; }
    float youth() const { return youth_; }            // 1 - maturity²: the pace of an unhindered tip
    float bare_trunk() const { return bare_trunk_; }  // the present length of branch-free trunk, in segments
    bool shares_vigour() const { return !vigour_.empty(); }

    // As youth(), but higher for a while round a cut.
    float youth_at(vec3 point) const;

    // Outline::room at the end of each segment.
    BlockValues room_at(const Block& block) const;

    // Multiplies paces[k], the speed of tips[k] in segments per step, by the factors for vigour, branch order, wind and
    // the outline. Removes the tips that have stopped.
    void hinder(Block& tips, BlockValues& paces) const;

    // Grows tips[k] to the fraction reached[k] of its full length. Keeps only the tips that have passed 1, and so need
    // a new segment.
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
