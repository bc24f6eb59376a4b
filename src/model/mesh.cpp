#include "model/mesh.hpp"

#include "model/posed_plants.hpp"
#include "scene/limits.hpp"

namespace sapwood {
namespace {

// The wood's fraction of the triangle budget. It is smaller when leaves hide most of the wood.
double share_for_wood(std::span<const PosedPlant> plants) {
    const auto in_leaf = [](const PosedPlant& plant) {
        const auto bare = std::ranges::count(plant.cards, int{bare_layer}, &Card::layer);
        return !plant.spikes.empty() || 2 * bare < std::ssize(plant.cards);
    };
    return std::ranges::any_of(plants, in_leaf) ? 0.36 : 0.6;
}

// Drops triangles that are tiny, or degenerate at float precision, and the vertices that only they used.
void drop_slivers(Mesh& mesh, float least_area) {
    std::vector<Vertex> used;
    std::vector<std::uint32_t> indices;
    std::vector<int> renumbered(mesh.vertices.size(), -1);
    for (std::size_t i = 0; i < mesh.indices.size(); i += 3) {
        const std::span corners = std::span(mesh.indices).subspan(i, 3);
        const vec3 a = mesh.vertices[corners[0]].place, b = mesh.vertices[corners[1]].place,
                   c = mesh.vertices[corners[2]].place;
        const float longest = std::max({glm::distance(a, b), glm::distance(b, c), glm::distance(c, a)});
        const float narrowest = 4e-6f * (glm::length(a) + longest);
        if (!(glm::length(glm::cross(b - a, c - a)) > std::max(longest * narrowest, 2 * least_area))) continue;
        for (const std::uint32_t corner : corners) {
            if (renumbered[corner] < 0) {
                renumbered[corner] = static_cast<int>(used.size());
                used.push_back(mesh.vertices[corner]);
            }
            indices.push_back(renumbered[corner]);
        }
    }
    mesh.vertices = std::move(used);
    mesh.indices = std::move(indices);
}

}  // namespace

// The triangle budget grows only as sqrt(trees), because a forest is seen from farther away.
int budget_of(const ModelOptions& options, int trees) {
    constexpr std::array one_tree{6'000., 40'000., 1. * limit::triangles};
    const double usual = one_tree.at(static_cast<int>(options.detail)) * std::sqrt(trees);
    return options.triangles.value_or(static_cast<int>(std::min<double>(usual, limit::triangles)));
}

vec3 brightest_colour(const Mesh& mesh) {
    vec3 brightest(1e-4f);
    for (const Vertex& vertex : mesh.vertices) brightest = glm::max(brightest, glm::min(vertex.colour, 1.f));
    return brightest;
}

Model::Model(std::shared_ptr<const std::vector<PosedPlant>> plants, const SceneState& state,
             const ModelOptions& options, const Progress& progress)
    : plants_(std::move(plants)), state_(state) {
    const int budget = budget_of(options, state.trees);
    const double for_wood = std::max(budget * share_for_wood(*plants_), budget - foliage_triangles(*plants_));
    report(progress, 0);
    mesh_wood(*plants_, state, static_cast<int>(for_wood), meshes_);
    report(progress, 0.5);
    mesh_foliage(*plants_, state, budget - triangles(), meshes_);
    report(progress, 0.8);
    const float speck = std::min(1.5e-5f / metres_per_unit(), 1e-4f * longest_side(bounds_of(*plants_)));
    for (auto& entry : meshes_) drop_slivers(entry.second, speck * speck);
    std::erase_if(meshes_, [](const auto& entry) { return entry.second.indices.empty(); });
    if (meshes_.empty()) refuse("the tree is too thin to make a model of");
}

int Model::triangles() const {
    std::size_t indices = 0;
    for (const auto& entry : meshes_) indices += entry.second.indices.size();
    return static_cast<int>(indices / 3);
}

}  // namespace sapwood
