#pragma once

#include "growth/tree/tree.hpp"
#include "plant/ambient_occlusion.hpp"

namespace sapwood {

// The clumps that the ends of branches make. They are too small for the grid of ambient occlusion, yet it is their lit
// tops and dark undersides that make a crown billow. A tree with no reach has none.
class Boughs {
public:
    explicit Boughs(const Tree& tree);

    // Adds the form of a segment's bough to how open it is.
    Openness shade(int segment, Openness open) const;

private:
    const Tree& tree_;
    std::vector<int> bough_of_;  // by segment; -1 on the limbs that bear them
    std::vector<vec4> sums_;     // of each bough's places, and their number
    float radius_ = 0;
};

}  // namespace sapwood
