#pragma once

#include <span>
#include <vector>

#include "base/errors.hpp"
#include "base/geometry.hpp"

namespace sapwood {

// A length of limb between two balls, each a place and a radius. A square one is an upright cone with flat ends.
struct Capsule {
    vec4 from, to;
    bool square = false;
};

// Closed, and counter-clockwise from outside. Every edge has two triangles, and none crosses another.
struct Isosurface {
    std::vector<vec3> places;
    std::vector<ivec3> triangles;
};

// The one surface round all the rods, above the height `floor`, found on a grid of this spacing. Hollows are filled.
Isosurface isosurface_of(std::span<const Capsule> capsules, float spacing, float floor, const CancelCheck& cancelled);

}  // namespace sapwood
