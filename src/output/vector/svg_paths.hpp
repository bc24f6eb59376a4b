#pragma once

#include <string>

#include "shape/picture.hpp"

// Marks as SVG elements.
namespace sapwood::svg {

std::string hex_of(Colour colour);
std::string point(vec2 at);

// As they are painted, with all marks of one style in one path.
std::string painted(std::span<const Mark> marks, const Picture& picture, Finish finish);

// One unstyled path for each run of marks that a pen can draw without lifting.
std::string centre_lines(std::span<const Mark> marks);

}  // namespace sapwood::svg
