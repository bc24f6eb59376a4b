#pragma once

#include <span>
#include <vector>

#include "base/geometry.hpp"

namespace sapwood::plot {

// A software z-buffer that also records which object owns each cell. A point's z is its nearness: positive, larger when
// closer, and linear in screen space (1 / depth for a perspective view).
class DepthMap {
public:
    struct Cell {
        float nearness = 0;
        int owner = -1;
    };

    DepthMap(vec2 size, float cells_per_unit);

    float cell_size() const { return 1 / cells_per_unit_; }
    std::span<const Cell> cells() const { return cells_; }

    // Returns an empty cell outside the grid.
    Cell at(vec2 place) const {
        const vec2 cell = place * cells_per_unit_;
        const bool inside = cell.x >= 0 && cell.y >= 0 && cell.x < size_.x && cell.y < size_.y;
        return inside ? cells_[static_cast<std::size_t>(cell.y) * size_.x + static_cast<int>(cell.x)] : Cell();
    }

    // The least nearness at a point and four neighbours. Lines are tested against this, so that a surface does not hide
    // its own outline.
    float farthest_round(vec2 place) const;

    void cover(vec3 a, vec3 b, vec3 c, int owner = -1);

private:
    float cells_per_unit_;
    ivec2 size_;
    std::vector<Cell> cells_;
};

}  // namespace sapwood::plot
