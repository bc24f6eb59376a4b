#pragma once

#include <span>
#include <vector>

#include "shape/camera.hpp"
#include "shape/look.hpp"
#include "shape/stroke.hpp"

namespace sapwood {

struct PlacedMark {
    Mark mark;
    float depth = 0;
    int previous = -1;  // as in Stroke
    float error = 0;    // pixels by which joining has moved it
    Key key = 0;
};

// Clips strokes to the near plane, projects them, mitres the joints of limbs, and drops what is off the picture.
// With adaptive detail, a nearly straight run of strokes becomes one mark.
std::vector<PlacedMark> project(std::span<const Stroke> strokes, View view, Detail detail = Detail::full);

// The painter's order. Marks at the same depth keep the order that they came in.
std::vector<const PlacedMark*> far_to_near(std::span<const std::vector<PlacedMark>> groups);

}  // namespace sapwood
