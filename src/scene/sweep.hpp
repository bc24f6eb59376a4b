#pragma once

#include "scene/scene.hpp"

namespace sapwood {

// A numeric parameter that moves evenly across a recording.
struct Sweep {
    Address address;
    double from = 0, to = 0;
};

bool can_sweep(const Parameter& parameter);

// KEY=FROM:TO.
Sweep parse_sweep(std::string_view text);

// The scene when the sweeps are `share` of the way through.
Scene swept(Scene scene, std::span<const Sweep> sweeps, double share);

}  // namespace sapwood
