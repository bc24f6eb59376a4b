#pragma once

#include <string>

#include "output/vector/drawing.hpp"

// Figures as SVG elements.
namespace sapwood::svg {

std::string hex_of(Colour colour);
std::string point(vec2 at);

// As they are painted, with all marks of one style in one path.
std::string painted(std::span<const FlatShape> lines, const Frame& frame);

}  // namespace sapwood::svg
