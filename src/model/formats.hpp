#pragma once

#include "io/files.hpp"
#include "model/isosurface.hpp"
#include "model/motion.hpp"

namespace sapwood {

// Each takes a model, or the plants that one is made of, and needs no camera and no OpenGL.

// A still model has no motion.
std::string encode_glb(const Model& model, const Motion& motion = {});

// Its materials and textures become companions of the file, named after `target`.
void write_obj(const Model& model, const fs::path& target, PendingFile& file);

// The wood as one closed surface.
struct Solid {
    Isosurface surface;
    float coarsened = 1;  // how many times thicker than asked its twigs are, to fit the budget of triangles
};
Solid solid_of(std::span<const PosedPlant> plants, const SceneState& state, const ModelOptions& options,
               const PrintOptions& print, const CancelCheck& cancelled);
void write_stl(const Isosurface& surface, const PrintOptions& print, PendingFile& file);

// One row for each living segment.
void write_csv(const Stand& stand, PendingFile& file, const CancelCheck& cancelled);

}  // namespace sapwood
