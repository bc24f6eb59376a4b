#pragma once

#include "view/camera.hpp"
#include "view/overlay/overlay.hpp"

namespace sapwood {

// What is to be explained. The stand's steps must have been traced.
struct ExplainInput {
    Explain::Topic topic;
    const Stand& stand;
    const Conditions& conditions;  // of its last step
    const SceneState& state;
    const View& view;
};

// The rule at work, drawn over the tree, with a legend and a plot of the life so far.
Overlay explain(const ExplainInput& input);

}  // namespace sapwood
