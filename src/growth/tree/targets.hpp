#pragma once

#include <memory>
#include <vector>

#include "base/asset.hpp"
#include "base/random.hpp"

namespace sapwood {

// The attraction points of space colonisation: places spread through a crown's shape, for shoots to grow to.
struct Targets {
    // The shape and where it stands. The targets are made anew when this changes.
    struct Placement {
        std::shared_ptr<const Asset::Contents> shape;
        vec3 foot{0};     // the middle of its lower edge
        float width = 0;  // units
        float depth = 0;
        float turn = 0;  // as CrownShape::turn
        float longest_twig = 0;
        Key seed = 0;

        bool operator==(const Placement&) const = default;
    };

    Placement placement;
    std::vector<vec3> places;
    float twig = 0;  // the length of a segment among them, short enough to draw the shape's strokes
    float gap = 0;   // the spacing of the targets
};

}  // namespace sapwood
