#pragma once

#include "view/camera.hpp"
#include "view/overlay/overlay.hpp"

namespace sapwood {

// The input of explain(). The stand must have been grown with tracing on, which fills Plant::chances.
struct ExplainInput {
    Explain::Topic topic;
    const Stand& stand;
    const Conditions& conditions;  // of its last step
    const SceneState& state;
    const View& view;
    Area area;        // in which the cards are laid out
    Key pointed = 0;  // the segment that `pipes` and `rings` tell of; 0 leaves them to choose
};

// The rule at work, drawn over the tree, with a legend and a plot of the life so far.
Overlay explain(const ExplainInput& input);

}  // namespace sapwood
