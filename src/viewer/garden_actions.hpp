#pragma once

#include "viewer/app.hpp"

// What the gardener's tools do. Each leaves an event at the present step.
namespace sapwood::actions {

// Takes it up, or puts it away if it is in hand. A tie is refused unless a tree lives.
void toggle_tool(App& app, Tool tool);

void cut_branch(App& app, Key branch);

// Each cut needs only its confines, and perhaps its tree. `every` is in years, and is ignored where there are none.
void clip(App& app, std::vector<Cut> cuts, int every);

void tie_limb(App& app, Key first, vec3 direction);

}  // namespace sapwood::actions
