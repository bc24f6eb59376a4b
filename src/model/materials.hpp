#pragma once

#include <optional>
#include <string>

#include "base/image.hpp"
#include "model/mesh.hpp"

// Bakes the renderer's bark and leaf atlas into ordinary textures.
namespace sapwood {

// The least alpha at which a card is drawn. It is below 0.5, as engines' mipmaps may not preserve alpha coverage.
inline constexpr float card_cutoff = 0.35f;

// Such as "bark", or "leaves-2" for a forest's second kind.
std::string name_of(Model::Part part);

float roughness_of(Surface surface);

// A part's base colour texture, with the linear `colour` multiplied in. None for an untextured part.
std::optional<Image> paint_colour_map(const Model& model, Model::Part part, vec3 colour);

// In tangent space, with green up the image.
Image paint_bark_normals(const Wood& wood);

}  // namespace sapwood
