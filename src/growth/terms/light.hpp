#pragma once

#include <array>
#include <span>
#include <vector>

#include "growth/terms/obstacles.hpp"
#include "growth/tree/block.hpp"

namespace sapwood {

// A point that blocks light. `shade` is its optical depth.
struct Occluder {
    Occluder() {}  // leaves the members uninitialised, because arrays of these are overwritten at once
    Occluder(vec3 place, float amount) : at(place), shade(amount) {}

    vec3 at;
    float shade;
};

// Shadow propagation (Palubicki and others, 2009) on a voxel grid whose layers face the light, so the sun may stand
// anywhere. Each layer gets the shade of the one before it, blurred over 3 × 3 cells. Light is exp(-shade).
class ShadeGrid {
public:
    ShadeGrid() = default;  // casts no shade

    // `kept` is the share of a layer's shade that reaches the next.
    ShadeGrid(std::span<const std::vector<Occluder>> occluders, vec3 toward_light, float cell, float kept);

    // Obstacles shade by a ray cast from each point and not through the grid, so they may be of any size.
    void add(const Obstacles& obstacles, vec3 toward_sun) { obstacles_ = obstacles, toward_sun_ = toward_sun; }

    float cell() const { return cell_; }
    bool is_clear() const { return cells_.empty() && obstacles_.empty(); }

    // From the nearest cell.
    float shade(vec3 point) const { return cells_.empty() ? 0 : cells_[nearest(point)]; }
    float light(vec3 point) const { return portable::exp(-shade(point)) * unblocked(point); }

    BlockValues light(const BlockPoints& points) const;

private:
    float unblocked(vec3 p) const { return obstacles_.empty() ? 1 : light_past(obstacles_, toward_sun_, p); }
    vec3 in_grid_axes(vec3 p) const { return {glm::dot(p, axes_[0]), glm::dot(p, axes_[1]), glm::dot(p, axes_[2])}; }
    vec3 clamped(vec3 point) const { return glm::clamp(in_grid_axes(point) * per_cell_ - corner_, vec3(0), last_); }
    int index(ivec3 at) const { return (at.z * size_.y + at.y) * size_.x + at.x; }
    int nearest(vec3 point) const { return index(ivec3(clamped(point) + 0.5f)); }
    void fit(const Box& box);
    void spread(float kept);

    std::array<vec3, 3> axes_{};  // the third points away from the light
    float cell_ = 1, per_cell_ = 1;
    vec3 corner_{0}, last_{0};  // in cells
    ivec3 size_{0};
    std::vector<float> cells_;
    Obstacles obstacles_;
    vec3 toward_sun_ = up;
};

// The tree's twigs, each with this much shade.
std::vector<Occluder> twig_occluders(const Tree& tree, float shade);

}  // namespace sapwood
