#pragma once

#include "scene/scene.hpp"

namespace sapwood {

// What `record`'s flags say about the film.
struct FilmFlags {
    std::optional<double> seconds, fps, hold;
    bool bounce = false;
    std::optional<Loop> loop;
    std::vector<Sweep> sweeps;
};

// Flags win: whatever in the scene's own film would spoil them gives way. Only flags that contradict each other are
// refused.
void apply(const FilmFlags& flags, Scene& scene);

}  // namespace sapwood
