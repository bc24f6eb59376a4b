#pragma once

#include "scene/scene.hpp"

namespace sapwood {

// A three-way merge of two scenes that were each changed from `base`. It has the changes of both, and where both
// changed one value, theirs. If they differ in the number of kinds, only our camera is kept.
Scene merged(const Scene& base, const Scene& ours, const Scene& theirs);

}  // namespace sapwood
