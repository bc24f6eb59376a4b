#pragma once

#include "plant/ambient_occlusion.hpp"
#include "plant/wood/subtree.hpp"

namespace sapwood {

// Shades each clump of foliage at the end of a branch (a bough) as a ball, with a lit top and a dark underside. The
// clumps are too small for the ambient occlusion grid, yet they give a crown its form. Only living trees, and those
// with a reach, have boughs.
class Boughs {
public:
    Boughs(const Tree& tree, std::span<const Subtree> subtrees);

    // Adjusts the bent normal and the sky visibility by the segment's offset from the centroid of its bough.
    Openness shade(int segment, Openness open) const;

private:
    const Tree& tree_;
    std::vector<int> bough_of_;  // by segment; -1 for one that is in no bough
    std::vector<vec4> sums_;     // by bough: the sum of its segments' ends (xyz), and their count (w)
    float radius_ = 0;
};

}  // namespace sapwood
