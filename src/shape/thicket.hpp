#pragma once

#include "growth/stand.hpp"
#include "shape/staging.hpp"

namespace sapwood {

// For each cell of a picture, the depth beyond which so much foliage is in the way that nothing can be seen. It is
// estimated from the twigs alone, so the leaves that it hides need never be shaped.
class Thicket {
public:
    Thicket(const Stand& stand, const Staging& staging, const View& view);

    bool hides(vec3 centre, float radius) const {
        if (last_depths_.empty()) return false;
        const float depth = view_.depth(centre) - radius;
        if (depth < view_.near()) return false;
        const float scale = view_.scale_at(depth + radius);
        const int cell = cell_at(view_.pixel(centre, scale));
        return cell >= 0 && depth > last_depths_[cell] && radius * scale < 1.5f * cell_side_;
    }

private:
    // -1 off the picture.
    int cell_at(vec2 pixel) const {
        if (!(pixel.x >= 0 && pixel.y >= 0 && pixel.x < view_.size.x && pixel.y < view_.size.y)) return -1;
        const ivec2 cell(pixel / cell_side_);
        return cell.y * cells_.x + cell.x;
    }

    void add_leaves(const Tree& tree, const Foliage& foliage, float cover, std::vector<int>& layers) const;
    void find_last_depths(const std::vector<int>& layers);

    const View& view_;
    float cell_side_ = 1;  // pixels
    ivec2 cells_{0};
    float nearest_ = 0, slice_depth_ = 1;
    std::vector<float> last_depths_;
};

}  // namespace sapwood
