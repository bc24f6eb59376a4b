#pragma once

#include "scene/branch_names.hpp"
#include "scene/files/toml_entries.hpp"
#include "scene/scene.hpp"

// Each of these reads one table of `list`, such as a scene file's [[cuts]].
namespace sapwood {

int read_step(const Entry& step);
Cut read_cut(const Entry& list, Entries& entries);
Tie read_tie(const Entry& list, Entries& entries);
Difference read_difference(const Entry& list, Entries& entries, const Settings& settings);
Edit read_edit(const Entry& list, Entries& entries, const Settings& settings);
CameraKey read_camera_key(const Entry& list, Entries& entries);
Sweep read_sweep(const Entry& list, Entries& entries, const Settings& settings);

}  // namespace sapwood
