#include "view/level_of_detail.hpp"

namespace sapwood {
namespace {

template <class Instance>
InstanceRange thinned(const std::vector<Instance>& instances, int first, int count, float share) {
    const Thinning thinning(share);
    const auto all = std::span(instances).subspan(first, count);
    const auto end = std::ranges::partition_point(
        all, [&](const Instance& instance) { return static_cast<float>(instance.rank) < 255 * thinning.last_rank(); });
    return {first, static_cast<int>(end - all.begin()), thinning};
}

void extend(InstanceRange& range, const Bucket& bucket) {
    if (range.count == 0) range.first = bucket.first;
    range.count += bucket.count;
}

}  // namespace

Selection select_detail(const Batch& batch, float pixels_per_unit, const Thresholds& thresholds) {
    Selection selection;
    InstanceRange whole_lines;
    for (const Bucket& bucket : batch.buckets) {
        const float radius = bucket.least_radius * pixels_per_unit, usual_width = 2.8f * radius;
        if (radius >= thresholds.tube_radius)
            extend(radius >= 4 * thresholds.tube_radius ? selection.fine_tubes : selection.coarse_tubes, bucket);
        else if (usual_width >= thresholds.twig_width || batch.roots)
            extend(whole_lines, bucket);
        else
            selection.lines.push_back(
                thinned(batch.strokes, bucket.first, bucket.count, usual_width / thresholds.twig_width));
    }
    selection.lines.insert(selection.lines.begin(), whole_lines);
    const float size = thresholds.spray_length > 0 ? batch.spray_length * pixels_per_unit / thresholds.spray_length : 1;
    selection.sprays = thinned(batch.sprays, 0, static_cast<int>(batch.sprays.size()), size * size);
    selection.fruit = {static_cast<int>(batch.strokes.size()) - batch.fruit, batch.fruit};
    return selection;
}

float screen_scale(const Batch& batch, const View& view, float margin) {
    const vec3 centre = (batch.bounds.low + batch.bounds.high) / 2.f, half = batch.bounds.high - centre;
    for (const vec4& plane : frustum_of(view))
        if (glm::dot(plane, vec4(centre, 1)) + glm::dot(glm::abs(vec3(plane)), half) + 2 * margin * half.y < 0)
            return 0;
    const float radius = std::max(half.x, half.z);
    return view.clamped_scale_at(std::max(view.depth(centre) - 0.5f * radius, 0.15f * radius));
}

}  // namespace sapwood
