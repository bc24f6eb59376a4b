#include "view/geometry_cache.hpp"

#include "base/thread_pool.hpp"
#include "plant/foliage/spray_layout.hpp"
#include "scenery/obstacle_outlines.hpp"
#include "view/draw_order.hpp"

namespace sapwood {
namespace {

std::vector<Box> extents_of(const Stand& stand) {
    std::vector<Box> extents(stand.plants.size());
    parallel_for(extents.size(), [&](std::size_t i) {
        Box box;
        box.add(stand.plants[i].tree.foot);
        for (const vec3 end : stand.plants[i].tree.end) box.add(end);
        extents[i] = box;
    });
    return extents;
}

float nearest_depth(const Box& box, const View& view, bool from_any_side) {
    if (!from_any_side) return view.depth(glm::mix(box.low, box.high, glm::step(0.f, view.back)));
    const vec3 far = glm::max(-box.low, box.high);
    const float out = std::min(std::hypot(far.x, far.z), 1.1f * std::max(far.x, far.z) + 0.4f * std::min(far.x, far.z));
    return view.tilt_blend > 0 ? 0 : view.distance - out * view.above.y - box.high.y * view.back.y;
}

// The scale is quantised so that geometry is not rebuilt at every change of zoom. A solid style selects its detail per
// frame from what is built, so 2 steps per octave are enough. The others draw all that is built, and need 128 for the
// steps to be invisible.
Resolution resolution_of(const Box& extent, int segments, const SceneState& state, const View& view, bool turning) {
    if (state.look.detail == Detail::full) return {};
    const bool solid = state.look.traits().solid;
    const float steps = solid ? 2 : 128;  // in an octave
    const float scale = view.clamped_scale_at(nearest_depth(extent, view, solid || turning));
    Resolution resolution{std::exp2(std::ceil(steps * std::log2(scale)) / steps)};
    // Frustum culling, without which a close-up of a huge tree would not fit in memory. Grounded styles cannot use it,
    // because wood outside the frustum casts shadows into it.
    const float across = glm::distance(extent.low, extent.high) * scale;
    if (!state.look.traits().grounded && segments > 50'000 && across > 2 * glm::length(view.size))
        resolution.frustum = frustum_of(view);
    return resolution;
}

// The direction for the depth sort. On a turntable it is rounded to 4 degrees, to avoid sorting for every frame.
vec3 sorting_direction(const SceneState& state, const View& view, bool turning) {
    if (state.look.traits().solid) return vec3(0);
    if (!turning) return view.back;
    constexpr float step = 4 * degree;
    const float yaw = step * std::round(std::atan2(-view.right.z, view.right.x) / step);
    const float level = std::sqrt(saturate(1 - view.back.y * view.back.y));
    return {std::sin(yaw) * level, view.back.y, std::cos(yaw) * level};
}

StandGeometry build_stand(const Stand& stand, const SceneState& state, std::span<const Resolution> resolutions,
                          vec3 toward_eye) {
    const bool solid = state.look.traits().solid;
    StandGeometry geometry{std::vector<Batch>(stand.plants.size()), measure_kinds(stand, state)};
    parallel_for(stand.plants.size(), [&](std::size_t i) {
        const Plant& plant = stand.plants[i];
        Batch& batch = geometry.batches[i] = {build_plant(plant, state, resolutions[i]), plant.kind};
        if (!solid || batch.strokes.empty()) return;
        batch.roots = plant.is_root();
        batch.dense = plant.lives();
        batch.spray_length = spray_length(state.kinds[plant.kind].foliage) * plant.tree.length[0];
        sort_by_importance(batch);
    });
    float height = 0;
    for (const Batch& batch : geometry.batches) height = std::max(height, batch.bounds.high.y);
    for (const Obstacle& obstacle : state.obstacles) height = std::max(height, 0.5f * obstacle.size.y);
    if (!solid) geometry.batches.push_back({outline_obstacles(state, toward_eye, height)});
    std::erase_if(geometry.batches, [](const Batch& batch) { return batch.strokes.empty(); });
    for (const Batch& batch : geometry.batches) geometry.bounds.add(batch.bounds);
    if (!solid && !geometry.batches.empty()) merge_far_to_near(geometry, toward_eye, state.look.traits().grounded);
    return geometry;
}

}  // namespace

std::shared_ptr<const StandGeometry> GeometryCache::get(const Stand& stand, std::uint64_t revision,
                                                        const SceneState& state, const View& view, bool turning) {
    if (revision_ != revision) {
        geometry_.reset();
        extents_ = extents_of(stand);
        revision_ = revision;
    }
    std::vector<Resolution> resolutions;
    resolutions.reserve(extents_.size());
    const int segments = living_segments(stand);
    for (const Box& extent : extents_) resolutions.push_back(resolution_of(extent, segments, state, view, turning));
    const vec3 toward_eye = sorting_direction(state, view, turning);
    if (geometry_ && resolutions == resolutions_ && toward_eye == sorted_toward_ && builds_alike(state, state_))
        return geometry_;

    geometry_.reset();
    geometry_ = std::make_shared<StandGeometry>(build_stand(stand, state, resolutions, toward_eye));
    state_ = state;
    resolutions_ = std::move(resolutions);
    sorted_toward_ = toward_eye;
    return geometry_;
}

}  // namespace sapwood
