#pragma once

#include <string>

#include "output/vector/drawing.hpp"

// Writes FlatShapes as SVG elements.
namespace sapwood::svg {

std::string hex_of(Colour colour);
std::string point(vec2 at);

// Returns <path> elements. Shapes of the same style are merged into one path, to keep the file small.
std::string painted(std::span<const FlatShape> lines, const Frame& frame);

}  // namespace sapwood::svg
