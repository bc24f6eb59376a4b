#pragma once

#include "growth/tree/tree.hpp"
#include "plant/ambient_occlusion.hpp"

namespace sapwood {

// Shades each clump of foliage at the end of a branch (a bough) as a ball, with a lit top and a dark underside. The
// clumps are too small for the ambient occlusion grid, yet they give a crown its form. A tree whose Tree::reach is
// empty has no boughs.
class Boughs {
public:
    explicit Boughs(const Tree& tree);

    // Adjusts the bent normal and the sky visibility by the segment's offset from the centroid of its bough.
    Openness shade(int segment, Openness open) const;

private:
    const Tree& tree_;
    std::vector<int> bough_of_;  // by segment; -1 for one that is in no bough
    std::vector<vec4> sums_;     // by bough: the sum of its segments' ends (xyz), and their count (w)
    float radius_ = 0;
};

}  // namespace sapwood
