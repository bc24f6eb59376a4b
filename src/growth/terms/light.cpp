#include "growth/terms/light.hpp"

#include "base/thread_pool.hpp"

namespace sapwood {

ShadeGrid::ShadeGrid(std::span<const std::vector<Occluder>> occluders, vec3 toward_light, float cell, float kept)
    : cell_(cell) {
    const vec3 side = left_of(toward_light);
    axes_ = {side, glm::cross(toward_light, side), -toward_light};
    std::vector<Box> boxes(occluders.size());
    parallel_for(occluders.size(), [&](std::size_t group) {
        Box box;
        for (const Occluder& occluder : occluders[group]) box.add(in_grid_axes(occluder.at));
        boxes[group] = box;
    });
    Box all;
    for (const Box& box : boxes) all.add(box);
    if (all.empty()) return;
    fit(all);
    const float coarseness = cell_ / cell, dilution = 1 / (coarseness * coarseness);  // the same shade over more area
    // Only the places are found in parallel, because the sums must not depend on the thread count.
    std::vector<std::vector<int>> places(occluders.size());
    parallel_for(occluders.size(), [&](std::size_t group) {
        std::vector<int> found(occluders[group].size());
        std::ranges::transform(occluders[group], found.begin(),
                               [&](const Occluder& occluder) { return nearest(occluder.at); });
        places[group] = std::move(found);
    });
    for (std::size_t group = 0; group < occluders.size(); ++group)
        for (std::size_t i = 0; i < places[group].size(); ++i)
            cells_[places[group][i]] += occluders[group][i].shade * dilution;
    spread(portable::pow(kept, coarseness));
}

// The grid is aligned to multiples of the cell size, so cells do not shift as the crown grows. The cell size doubles
// only when there would be too many cells.
void ShadeGrid::fit(const Box& box) {
    constexpr float margin = 2, most_cells = 2e6;
    vec3 size;
    for (;; cell_ *= 2) {
        per_cell_ = 1 / cell_;
        corner_ = glm::floor(box.low * per_cell_) - margin;
        size = glm::ceil(box.high * per_cell_) - corner_ + margin + 1.f;
        if (size.x * size.y * size.z <= most_cells) break;
    }
    size_ = glm::max(ivec3(size), 3);
    last_ = vec3(size_) - 1.01f;
    cells_.assign(size_.x * size_.y * size_.z, 0);
}

void ShadeGrid::spread(float kept) {
    const int width = size_.x, area = size_.x * size_.y;
    const float weight = kept / 9;
    std::vector<float> row_sums(area);
    for (int z = 1; z < size_.z; ++z) {
        const float* nearer = &cells_[(z - 1) * area];
        float* layer = &cells_[z * area];
        for (int i = 1; i < area - 1; ++i) row_sums[i] = nearer[i - 1] + nearer[i] + nearer[i + 1];
        for (int i = width; i < area - width; ++i)
            layer[i] += weight * (row_sums[i - width] + row_sums[i] + row_sums[i + width]);
        for (int row = 0; row < area; row += width) layer[row] = layer[row + width - 1] = 0;  // open sky all round
    }
}

BlockValues ShadeGrid::light(const BlockPoints& points) const {
    BlockValues light;
    if (cells_.empty()) {
        light.fill(1);
    } else {
        std::array<int, block_size> cells;
        for (int k = 0; k < points.count; ++k) cells[k] = nearest(points[k]);
        for (int k = 0; k < points.count; ++k) light[k] = cells_[cells[k]];
        for (int k = 0; k < points.count; ++k) light[k] = portable::exp(-light[k]);
    }
    for (int k = 0; k < points.count && !obstacles_.empty(); ++k) light[k] *= unblocked(points[k]);
    return light;
}

std::vector<Occluder> twig_occluders(const Tree& tree, float shade) {
    constexpr int largest_twig = 6;  // segments carried; wood that carries more bears no leaves
    if (shade == 0) return {};
    std::vector<Occluder> occluders;
    occluders.reserve(tree.living());
    for (int first = 0, count = tree.count(); first < count; first += block_size) {
        Block twigs;
        for (int i = first, last = std::min(first + block_size, count); i < last; ++i)
            twigs.add_if(i, static_cast<unsigned>(tree.size[i] - 1) < largest_twig);
        occluders.resize(occluders.size() + twigs.size());
        Occluder* added = occluders.data() + occluders.size() - twigs.size();
        for (int k = 0; k < twigs.size(); ++k) added[k].at = tree.end[twigs[k]], added[k].shade = shade;
    }
    return occluders;
}

}  // namespace sapwood
