#pragma once

#include "plant/geometry.hpp"

// Wood as plain lines of one colour, to be laid behind or over a picture in any style.
namespace sapwood {

struct TracingOptions {
    Colour colour;
    vec2 opacity{1};           // at each keyframe
    int born_after = -1;       // a step; older wood is left out
    bool with_leaves = false;  // as a haze round the tips
    bool at_rest = false;      // both keyframes show the end of the step
    float finest = 0.6f;       // the least radius, in pixels
};

std::vector<Stroke> trace_wood(const Stand& stand, const SceneState& state, float pixels_per_unit,
                               const TracingOptions& options);

}  // namespace sapwood
