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

// To its surface, and negative inside. For an ellipsoid it errs on the short side.
float distance_to(const Obstacle& obstacle, vec3 point);
float distance_to(std::span<const Obstacle> obstacles, vec3 point);

// The least t >= 0 for which from + t × way is inside it, if there is one.
std::optional<float> hit(const Obstacle& obstacle, vec3 from, vec3 way);

// The share of the sun and the sky that obstacles leave to a place.
float light_past(std::span<const Obstacle> obstacles, vec3 toward_sun, vec3 point);

// Turns new segments aside, so that they close on an obstacle ever more slowly and then run along it.
void turn_aside(std::span<Bud> buds, const Tree& tree, std::span<const Obstacle> obstacles);

// Wood thickens and sags, and obstacles move. So this bends away what has come to touch one, pinches what cannot bend
// far enough, and sheds what is engulfed.
void keep_out(Tree& tree, std::span<const Obstacle> obstacles);

}  // namespace sapwood
