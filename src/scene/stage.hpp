#pragma once

#include "scene/replay.hpp"

namespace sapwood {

// How long dead wood takes to fall.
float fall_steps(const Settings& settings);

// Whether the picture goes on changing when growth has ended.
bool moves_when_grown(const Settings& settings);

// What the shape layer needs to draw this moment of a scene, given the stand that Replay grew for it.
Staging staging_of(const Scene& scene, const Stand& stand, double age, double clock);

// The finished scene, framed whole. `size` is as for frame_stand.
Shot final_shot(Replay& replay, const Scene& scene, const CancelCheck& cancelled = {}, float size = 0);

// The picture of a shot, at the scene's own picture size.
Picture shoot(Replay& replay, const Scene& scene, const Shot& shot, const CancelCheck& cancelled = {});

// What the user should know about how the stand grew: a budget reached, or wishes unmet. Often empty.
std::string growth_notice(const Scene& scene, const Stand& stand);

}  // namespace sapwood
