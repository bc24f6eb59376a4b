#pragma once

#include "base/image.hpp"
#include "model/isosurface.hpp"
#include "model/mesh.hpp"

namespace sapwood {

// For each tree, three upright cards that cross at its foot, each with a picture of the tree from its own side.
struct CrossedCards {
    Mesh mesh;  // its vertices have no pivots
    Image atlas;
};

CrossedCards crossed_cards_of(const Model& model, std::span<const PosedPlant> plants, const Progress& progress);

// A few capsules along a plant's stoutest wood. Each has one radius.
std::vector<Capsule> collision_capsules(const PosedPlant& plant, std::size_t most);

// Closed, with no colour, texture or pivots.
Mesh mesh_of(const Capsule& capsule);

// All that a game needs of a tree: its levels of detail from the finest, and shapes for collisions.
struct Levels {
    // `triangles` is the finest level's budget. Each further level then has at most a quarter of the one before.
    Levels(std::vector<PosedPlant> plants, const SceneState& state, std::optional<int> triangles,
           const Progress& progress);

    std::vector<Model> models;
    CrossedCards cards;
    std::vector<Capsule> capsules;
};

}  // namespace sapwood
