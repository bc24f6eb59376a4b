#pragma once

#include "scene/replay.hpp"

namespace sapwood {

// What the shape layer needs to draw this moment of a scene, given the stand that Replay grew for it.
Staging staging_of(const Scene& scene, const Stand& stand, double age, double clock);

// The finished scene, framed whole. `size` is as for frame_stand.
Shot final_shot(Replay& replay, const Scene& scene, const CancelCheck& cancelled = {}, float size = 0);

// The picture of a shot, at the scene's own picture size.
Picture shoot(Replay& replay, const Scene& scene, const Shot& shot, const CancelCheck& cancelled = {});

// What to tell the user about a stand that reached the segment budget.
std::string budget_notice(const Scene& scene, const Stand& stand);

}  // namespace sapwood
