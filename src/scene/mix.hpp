#pragma once

#include "scene/scene.hpp"

// Changes to a forest's mix of kinds.
namespace sapwood {

// Mixes in a preset's tree, with time to grow, and at a size that suits the trees that are there. If there was no mix
// yet, the scene's own tree becomes the first kind, under `own_name`.
void add_kind(Scene& scene, std::string_view preset, std::string_view own_name);

// Also removes the kind's edits and sweeps.
void remove_kind(Scene& scene, int kind);

}  // namespace sapwood
