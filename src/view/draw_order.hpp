#pragma once

#include "view/frame.hpp"

namespace sapwood {

// Sorts strokes into buckets by radius and then by rank, with fruit last, and sorts sprays by rank. A lower level of
// detail is then a prefix of each bucket and of the sprays.
void sort_by_importance(Batch& batch);

// Merges all the batches into one, sorted back to front for the painter's algorithm. The sort is stable. If `round`,
// wood is sorted by its near surface instead of its axis, so it hides the twigs that start inside it.
void merge_far_to_near(StandGeometry& geometry, vec3 toward_eye, bool round);

}  // namespace sapwood
