#pragma once

#include <map>
#include <memory>

#include "base/errors.hpp"
#include "model/model_options.hpp"
#include "plant/solid/posed_plant.hpp"

namespace sapwood {

enum class Surface : std::uint8_t { bark, pot, leaves, blossom, twigs, spikes, fruit };

inline bool is_wood(Surface surface) { return surface <= Surface::pot; }
inline bool is_card(Surface surface) { return surface >= Surface::leaves && surface <= Surface::twigs; }

struct Vertex {
    vec3 place, normal;
    vec3 colour;  // linear
    const Pivot* pivot;
    vec2 uv{0};       // v runs down the image
    vec3 tangent{0};  // on bark: the direction of increasing u
};

// Triangles of one material, counter-clockwise from outside.
struct Mesh {
    std::vector<Vertex> vertices;
    std::vector<std::uint32_t> indices;
    vec3 spread{0};  // colour variation among leaves: the mean of Card::spread / Card::colour
};

// In each channel, from 0 to 1. A material takes this colour, and vertex colours darken it, so the model still looks
// about right in an engine that ignores vertex colours.
vec3 brightest_colour(const Mesh& mesh);

// The most triangles that a model may have.
int budget_of(const ModelOptions& options, int trees);

// The meshes of a scene, in scene units.
class Model {
public:
    struct Part {
        int kind;
        Surface surface;

        auto operator<=>(const Part&) const = default;
    };

    // `state` must come from at_rest().
    Model(std::vector<PosedPlant> plants, const SceneState& state, const ModelOptions& options,
          const Progress& progress = {})
        : Model(std::make_shared<const std::vector<PosedPlant>>(std::move(plants)), state, options, progress) {}
    Model(std::shared_ptr<const std::vector<PosedPlant>> plants, const SceneState& state, const ModelOptions& options,
          const Progress& progress = {});

    const SceneState& state() const { return state_; }
    float metres_per_unit() const { return state_.land.unit; }
    const std::map<Part, Mesh>& meshes() const { return meshes_; }  // none is empty
    int triangles() const;

    // Calls visit(vertex) for all of them, mesh by mesh.
    void each_vertex(auto visit) const {
        for (const auto& entry : meshes_)
            for (const Vertex& vertex : entry.second.vertices) visit(vertex);
    }

private:
    std::shared_ptr<const std::vector<PosedPlant>> plants_;  // into which its vertices point
    SceneState state_;
    std::map<Part, Mesh> meshes_;
};

using Meshes = std::map<Model::Part, Mesh>;

// Each adds at most `budget` triangles. Wood is simplified to one error tolerance, so a trunk loses sides as twigs are
// dropped. Foliage is thinned evenly, and what remains is enlarged.
void mesh_wood(std::span<const PosedPlant> plants, const SceneState& state, int budget, Meshes& meshes);
void mesh_foliage(std::span<const PosedPlant> plants, const SceneState& state, int budget, Meshes& meshes);

// What mesh_foliage would add with no budget.
double foliage_triangles(std::span<const PosedPlant> plants);

}  // namespace sapwood
