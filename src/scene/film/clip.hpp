#pragma once

#include "scene/scene.hpp"

namespace sapwood {

// The moments that an animation shows.
struct Clip {
    Scene scene;               // with the shot of its oldest moment
    std::vector<double> ages;  // in steps, one for each frame
    double seconds = 0;

    int frames() const { return static_cast<int>(ages.size()); }
};

}  // namespace sapwood
