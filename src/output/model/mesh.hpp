#pragma once

#include "growth/stand.hpp"
#include "plant/staging.hpp"

namespace sapwood {

enum class MeshDetail : std::uint8_t { low, medium, high };

// Triangles, counter-clockwise from outside. Positions are in metres and colours are linear.
struct Mesh {
    std::vector<vec3> positions, normals, colours;
    std::vector<std::uint32_t> indices;
};

struct Model {
    Mesh wood, foliage;
};

// Adds one tree, at rest and in its own colours: a tube for each limb and a flat polygon for each leaf.
void add_to_model(Model& model, const Plant& plant, Staging staging, MeshDetail detail);

}  // namespace sapwood
