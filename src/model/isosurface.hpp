#pragma once

#include <span>
#include <vector>

#include "base/errors.hpp"
#include "base/geometry.hpp"

namespace sapwood {

// A tapered capsule between two spheres (xyz centre, w radius). If `square`, it is a vertical frustum with flat ends.
struct Capsule {
    vec4 from, to;
    bool square = false;
};

// A closed manifold mesh with no self-intersections, wound counter-clockwise from outside.
struct Isosurface {
    std::vector<vec3> places;
    std::vector<ivec3> triangles;
};

// The surface of the union of the capsules above y = `floor`, sampled on a grid of this spacing. Cavities are filled.
Isosurface isosurface_of(std::span<const Capsule> capsules, float spacing, float floor, const CancelCheck& cancelled);

}  // namespace sapwood
