#pragma once

#include <span>

#include "shape/picture.hpp"

// A software renderer spends as long on a hidden mark or a hairline as on any other, and far longer than it takes to
// spare it them. A graphics card does not, so it gets every mark.
namespace sapwood {

// The marks that can be seen through those in front of them.
std::vector<Mark> without_hidden(std::span<const Mark> far_to_near, vec2 picture_size);

// The same, and where most marks are plain hairlines, those as images.
Sifted sift(const Picture& picture);

}  // namespace sapwood
