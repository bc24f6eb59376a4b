#include "shape/thicket.hpp"

#include <atomic>

#include "base/thread_pool.hpp"
#include "shape/foliage.hpp"
#include "shape/stroke.hpp"

namespace sapwood {
namespace {

constexpr int slices = 48;
constexpr int one_layer = 1024;            // whole numbers sum to the same in any order, on any number of threads
constexpr int opaque = 7 * one_layer / 4;  // of the leaves that are counted, which are about half of all
constexpr int fewest_segments = 40'000;    // below this, the search costs more than it saves

}  // namespace

Thicket::Thicket(const Stand& stand, const Staging& staging, const View& view) : view_(view) {
    const bool leafy = std::ranges::any_of(staging.kinds, [](const Attire& kind) { return has_leaves(kind.foliage); });
    if (!leafy || staging.look.detail == Detail::full || living_segments(stand) < fewest_segments) return;
    // Twigs are placed as they stand without wind, so a cell must be wider than their sway.
    cell_side_ = std::max(view.size.x, view.size.y) / 200 * std::max(1.f, 2 * staging.wind.strength);
    cells_ = ivec2(view.size / cell_side_) + 1;
    const float size = view.distance / staging.camera.distance;
    nearest_ = std::max(view.distance - size, view.near());
    slice_depth_ = (view.distance + size - nearest_) / slices;

    std::vector<int> layers(static_cast<std::size_t>(cells_.x) * cells_.y * slices);
    parallel_for(stand.plants.size(), [&](std::size_t i) {
        const Foliage& foliage = staging.kinds[stand.plants[i].kind].foliage;
        if (has_leaves(foliage))
            add_leaves(stand.plants[i].tree, foliage, leaf_cover(foliage, time_of_year(staging)), layers);
    });
    find_last_depths(layers);
}

// Counts only twigs that are sure to be in full leaf, so that it errs toward showing.
void Thicket::add_leaves(const Tree& tree, const Foliage& foliage, float cover, std::vector<int>& layers) const {
    const float solid = foliage.shape == Foliage::Shape::needles ? needle_cover : 1;
    const float area = solid * cover * cover * leaf_area(foliage) / (cell_side_ * cell_side_);
    for (int i = 0; i < tree.count(); ++i) {
        if (static_cast<float>(tree.size[i]) > foliage.depth + 1 || !tree.alive(i)) continue;
        const float depth = view_.depth(tree.end[i]), slice = (depth - nearest_) / slice_depth_;
        if (slice < 0 || slice >= slices) continue;
        const float scale = view_.scale_at(depth);
        const int cell = cell_at(view_.pixel(tree.end[i], scale));
        if (cell < 0) continue;
        const float unfolded = tree.grown_before[i] * saturate(0.3f * static_cast<float>(tree.age - tree.born[i] - 1));
        const float length = tree.length[i] * unfolded * scale;
        std::atomic_ref(layers[cell * slices + static_cast<int>(slice)])
            .fetch_add(static_cast<int>(one_layer * std::min(area * length * length, 0.7f)), std::memory_order_relaxed);
    }
}

void Thicket::find_last_depths(const std::vector<int>& layers) {
    std::vector<int> last_slices(layers.size() / slices);
    for (std::size_t cell = 0; cell < last_slices.size(); ++cell) {
        int slice = 0;
        for (std::int64_t sum = 0; slice <= slices && sum < opaque; ++slice)
            if (slice < slices) sum += layers[cell * slices + slice];
        last_slices[cell] = slice;
    }
    // A twig reaches into the cells round its own.
    last_depths_.reserve(last_slices.size());
    for (int y = 0; y < cells_.y; ++y) {
        for (int x = 0; x < cells_.x; ++x) {
            int last = 0;
            for (int row = std::max(y - 1, 0); row <= std::min(y + 1, cells_.y - 1); ++row)
                for (int column = std::max(x - 1, 0); column <= std::min(x + 1, cells_.x - 1); ++column)
                    last = std::max(last, last_slices[row * cells_.x + column]);
            last_depths_.push_back(last > slices ? std::numeric_limits<float>::max()
                                                 : nearest_ + slice_depth_ * static_cast<float>(last));
        }
    }
}

}  // namespace sapwood
