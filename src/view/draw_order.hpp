#pragma once

#include "view/frame.hpp"

namespace sapwood {

// Puts strokes into buckets, and sprays in the order of their ranks. Less detail is then the start of each.
void sort_by_importance(Batch& batch);

// Makes one batch of them all, in the painter's order. Strokes at the same depth keep the order that they grew in. Wood
// that is `round` is as near as its surface, so it hides the twigs that start inside it.
void merge_far_to_near(StandGeometry& geometry, vec3 toward_eye, bool round);

}  // namespace sapwood
