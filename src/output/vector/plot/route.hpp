#pragma once

#include <span>
#include <vector>

#include "base/errors.hpp"
#include "base/geometry.hpp"

// Path ordering for a pen plotter. Lengths are in pen widths.
namespace sapwood::plot {

using Polyline = std::vector<vec2>;

float length_of(const Polyline& path);

// The pen-up distance: from `home` to the first path, and from each to the next.
double travel_of(std::span<const Polyline> paths, vec2 home);

// Joins paths whose ends meet, drops very short ones, and orders and orients the rest to reduce pen-up travel.
std::vector<Polyline> route(std::vector<Polyline> paths, vec2 home, const CancelCheck& cancelled = {});

}  // namespace sapwood::plot
