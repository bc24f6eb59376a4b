#pragma once

#include <optional>
#include <span>

#include "growth/tree/tree.hpp"

namespace sapwood {

struct Obstacle {
    enum class Shape : std::uint8_t { box, ball };

    Shape shape = Shape::box;
    vec3 centre{0};
    vec3 size{1};  // its full extent; a ball with unequal sides is an ellipsoid

    bool operator==(const Obstacle&) const = default;
};

using Obstacles = std::vector<Obstacle>;

// The signed distance to the surface, negative inside. For an ellipsoid its magnitude is a lower bound.
float distance_to(const Obstacle& obstacle, vec3 point);
float distance_to(std::span<const Obstacle> obstacles, vec3 point);

// The least t >= 0 for which from + t × way is inside it, if there is one.
std::optional<float> hit(const Obstacle& obstacle, vec3 from, vec3 way);

// The factor by which obstacles dim a point: 0.3 if they hide the sun, times 0.5 if they hide the zenith.
float light_past(std::span<const Obstacle> obstacles, vec3 toward_sun, vec3 point);

// Limits how steeply a new segment approaches an obstacle, in proportion to its distance, so that shoots curve to
// run along the surface.
void turn_aside(Bud& bud, vec3 start, std::span<const Obstacle> obstacles);

// Resolves collisions, which arise as wood thickens or sags and as obstacles move. A segment that touches an obstacle
// is bent away, then thinned if it still overlaps, and shed if its axis is inside.
void keep_out(Tree& tree, std::span<const Obstacle> obstacles);

}  // namespace sapwood
