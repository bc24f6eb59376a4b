#pragma once

#include <memory>
#include <vector>

#include "base/asset.hpp"
#include "base/random.hpp"

namespace sapwood {

// A word or a silhouette for the crown to fill. Lengths are in units, and 0 suits the tree.
struct CrownShape {
    Asset text, image;  // at most one of them is set
    Asset font;
    float size = 0;   // its longer side
    float lift = 0;   // of its lower edge
    float shift = 0;  // of its middle, to the right
    float depth = 1;  // 0 is flat, and 1 as deep as each part is wide

    const Asset& chosen() const { return image.bitmap() ? image : text; }
    bool any() const { return chosen().bitmap() != nullptr; }
};

// Points all over a shape, for shoots to reach.
struct Targets {
    // All that they are made from.
    struct Plan {
        std::shared_ptr<const Asset::Contents> shape;
        vec3 foot{0};     // the middle of its lower edge
        float width = 0;  // units
        float depth = 0;
        float longest_twig = 0;
        Key seed = 0;

        bool operator==(const Plan&) const = default;
    };

    Plan plan;
    std::vector<vec3> places;
    float twig = 0;  // the length of a segment among them, short enough to draw the shape's strokes
    float gap = 0;   // between them
};

Targets spread_targets(const Targets::Plan& plan);

}  // namespace sapwood
