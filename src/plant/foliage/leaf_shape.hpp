#pragma once

#include <vector>

#include "plant/instances.hpp"
#include "plant/look.hpp"

namespace sapwood {

// The blade of one leaf. It is 1 long, with its stalk at the origin and its tip at y = 1.
class LeafShape {
public:
    struct Point {
        float inside;     // approximate signed distance to the edge; negative outside
        float tone;       // brightness: 1 on the blade, more on its veins
        float reach;      // how far the leaf must have unfolded, from 0 to 1, for this point to show
        vec3 colour{-1};  // from the user's image; negative if there is none
    };

    explicit LeafShape(const Foliage& foliage);

    float width() const { return width_; }
    Point at(vec2 place) const;

    // The outline as a polygon that can be drawn as a triangle fan from (0, 0.45), with x in half-widths. A coarse
    // outline is convex. `refinement` multiplies the number of vertices of a fine one.
    std::vector<vec2> outline(bool fine, int refinement = 1) const;

    // Points whose convex hull holds the whole blade, in the coordinates of `at`.
    std::vector<vec2> rim() const;

    // It lies within this distance of the y axis.
    float half_span() const;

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

// foliage.form, or plain if that form does not apply to foliage.shape.
Foliage::Form form_of(const Foliage& foliage);

// Whether Foliage::teeth changes its outline.
bool takes_teeth(const Foliage& foliage);

// The polar outline of a five-petalled flower: its radius, from 0.5 to 1, at an angle.
float petal_radius(float angle);

// The outline of a leaf stroke, in the coordinates of LeafShape::outline. A blossom's is centred on the origin, with
// radius 1.
std::vector<vec2> stroke_outline(Profile profile, bool fine);

}  // namespace sapwood
