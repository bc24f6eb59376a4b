#pragma once

#include <span>
#include <vector>

#include "base/errors.hpp"
#include "base/geometry.hpp"

// The way that a pen takes over its lines. Lengths are in widths of the pen.
namespace sapwood::plot {

using Polyline = std::vector<vec2>;

float length_of(const Polyline& path);

// With the pen up: from `home` to the first path, and from each to the next.
double travel_of(std::span<const Polyline> paths, vec2 home);

// Joins the paths that meet, drops specks, and orders and turns the rest for little travel.
std::vector<Polyline> route(std::vector<Polyline> paths, vec2 home, const CancelCheck& cancelled = {});

}  // namespace sapwood::plot
