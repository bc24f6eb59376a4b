#pragma once

#include "view/frame.hpp"

namespace sapwood {

// How much of the sky the crowns hide from the ground, on a square grid. Each crown is taken to be a sphere.
struct Canopy {
    static constexpr int side = 64;

    explicit Canopy(const StandGeometry& geometry);

    // The grid's centre, in x and z, and its width.
    static vec3 square_of(const StandGeometry& geometry);

    std::vector<std::uint8_t> hidden;  // it is 0 at the edges
};

}  // namespace sapwood
