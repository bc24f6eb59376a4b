#pragma once

#include <span>
#include <vector>

#include "shape/camera.hpp"
#include "shape/stroke.hpp"

namespace sapwood {

// The marks that can be seen through those in front of them. Finding out costs far less than a software renderer
// spends on a hidden mark, and far more than a graphics card does.
std::vector<Mark> without_hidden(std::span<const Mark> far_to_near, vec2 picture_size);

}  // namespace sapwood
