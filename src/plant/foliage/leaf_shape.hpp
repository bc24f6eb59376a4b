#pragma once

#include <vector>

#include "plant/instances.hpp"
#include "plant/look.hpp"

namespace sapwood {

// The blade of one leaf. It is 1 long, with its stalk at the origin and its tip at y = 1.
class LeafShape {
public:
    struct Point {
        float inside;     // about how far from the edge; negative outside
        float tone;       // brightness: 1 on the blade, more on its veins
        float reach;      // the share of its size at which an unfolding leaf gets here
        vec3 colour{-1};  // where an image gives one
    };

    explicit LeafShape(const Foliage& foliage);

    float width() const { return width_; }
    Point at(vec2 place) const;

    // The edge as a polygon that can be fanned from (0, 0.45), x in half-widths. Coarse ones are convex. A fine one
    // has `refinement` times its usual corners.
    std::vector<vec2> outline(bool fine, int refinement = 1) const;

private:
    float half_width(float along) const;
    float palm_radius(float angle) const;
    Point on_palm(vec2 place) const;
    Point on_image(vec2 place) const;
    std::vector<vec2> outline_of_image() const;

    Asset image_;
    Foliage::Shape shape_;
    Foliage::Form form_;
    float width_, teeth_;
};

// The form that a foliage has: plain, unless its own suits its shape.
Foliage::Form form_of(const Foliage& foliage);

// Five petals: the radius at an angle, from 0.5 to 1.
float petal_radius(float angle);

// A stroke's own outline, as LeafShape::outline; a blossom's is about the origin, in radii.
std::vector<vec2> stroke_outline(Profile profile, bool fine);

}  // namespace sapwood
