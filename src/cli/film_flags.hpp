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

// Flags override the scene's film settings, and reset any that conflict with them. Only flags that contradict each
// other are refused.
void apply(const FilmFlags& flags, Scene& scene);

}  // namespace sapwood
