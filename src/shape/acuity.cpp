#include "shape/acuity.hpp"

#include "shape/foliage.hpp"

namespace sapwood {

Acuity::Acuity(const Plant& plant, const Staging& staging, const View& view, const Thicket& thicket)
    : view_(&view), thicket_(&thicket), girths_(3), forks_(plant.rule == Rule::forks) {
    constexpr float margin = 2;  // pixels
    const float focal = view.scale * view.distance;
    const std::array inward{view.right, -view.right, -view.above, view.above};
    const vec2 before = view.origin + margin, after = view.size - view.origin + margin;
    const vec4 room(before.x, after.x, before.y, after.y);
    for (int edge = 0; edge < 4; ++edge) {
        const vec3 normal = inward[edge] * focal - view.back * room[edge];
        const vec4 plane = vec4(normal, room[edge] * view.distance) / glm::length(normal);
        edge_x_[edge] = plane.x;
        edge_y_[edge] = plane.y;
        edge_z_[edge] = plane.z;
        edge_offset_[edge] = plane.w;
    }

    const Foliage& foliage = staging.kinds[plant.kind].foliage;
    if (foliage.shape == Foliage::Shape::spikes) girths_ += 3 * foliage.size * (1 + foliage.width);
    if (!has_leaves(foliage)) return;
    overhang_ = 1.15f * foliage.size * std::max(1.f, foliage.width) * std::ranges::max(plant.tree.length);
    if (drops_leaves(foliage, time_of_year(staging))) {
        float height = 0;
        for (const vec3 end : plant.tree.end) height = std::max(height, end.y);
        overhang_ = 3 * overhang_ + 1.3f * height;
    }
}

}  // namespace sapwood
