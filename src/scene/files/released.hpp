#pragma once

#include "scene/scene.hpp"

// A species' preset is living, but scripts were written for the tree that it gave when it had a reach. Those values are
// kept in assets/presets/released, and a script that needs them gets them.
namespace sapwood {

// Which values a preset's name stands for.
enum class Edition { current, released };

// Whether a scene that was opened with the current presets must be opened again with the released ones, because the
// user gave it these values. If so, this is the line to tell them, which is empty if they asked for another rule.
// `lived` is whether the presets themselves had a living tree.
std::optional<std::string> need_for_released(const Scene& scene, std::span<const Address> given, bool lived);

}  // namespace sapwood
