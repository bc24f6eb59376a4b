#pragma once

#include "io/files.hpp"
#include "io/png.hpp"
#include "model/isosurface.hpp"
#include "model/levels.hpp"
#include "model/motion.hpp"
#include "model/tree_export.hpp"

namespace sapwood {

// Writers of the 3D formats and of the tree as data. None needs a camera or OpenGL.

// For a still model, `motion` is empty.
void write_glb(const Model& model, const Motion& motion, const Sink& sink, const Progress& progress = {});

void write_glb(const Levels& levels, const Sink& sink, const Progress& progress);

// The .mtl file and the textures are added to `file` as companions, named after `target`.
void write_obj(const Model& model, const fs::path& target, PendingFile& file);

// The wood as one closed surface.
struct Solid {
    Isosurface surface;
    float coarsened = 1;  // factor by which the minimum diameter was raised to fit the triangle budget
};
Solid solid_of(std::span<const PosedPlant> plants, const SceneState& state, const ModelOptions& options,
               const PrintOptions& print, const CancelCheck& cancelled);
void write_stl(const Isosurface& surface, const PrintOptions& print, PendingFile& file);

// One row for each living segment.
void write_csv(const Stand& stand, PendingFile& file);

void write_json(const TreeExport& what, PendingFile& file);

// One row for each year. It leaves `replay` at the last.
void write_life_table(const Scene& scene, Replay& replay, PendingFile& file, const Progress& progress);

}  // namespace sapwood
