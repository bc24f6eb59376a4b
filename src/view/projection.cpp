#include "view/projection.hpp"

#include <glm/matrix.hpp>

#include "scenery/palette.hpp"

namespace sapwood {

glsl::ViewUniforms camera_uniforms(const Frame& frame, Area tile, float samples) {
    const View& view = frame.view;
    const auto row = [&](vec3 axis) { return vec4(axis, -glm::dot(axis, view.eye())); };
    const vec2 half = tile.size / 2.f, shift = (view.origin - tile.centre()) / half, zoom = view.focal_length() / half;
    const vec4 depth = row(-view.back);
    const float spread = frame.state.spread;
    return {.world_to_clip = glm::transpose(
                mat4(row(view.right) * zoom.x + depth * shift.x, row(-view.above) * zoom.y + depth * shift.y,
                     depth - vec4(0, 0, 0, 2 * view.near()),  // the far plane is at infinity
                     depth)),
            .eye = {view.eye(), 1},
            .air = {Palette(frame.state).air, 1},
            .half_viewport = half * samples,
            .haze_axis = {view.back.x, view.back.z},
            .focal_length = view.focal_length() * samples,
            .near_depth = view.near(),
            .forest_haze = spread > 0 ? frame.state.variety.haze : 0,
            .per_forest_spread = spread > 0 ? 1 / spread : 0};
}

glsl::Projector projector_of(const Frame& frame) {
    return {animate(frame.state, frame.geometry->scales), camera_uniforms(frame, {.size = frame.view.size})};
}

bool shows(const ScreenLine& line, vec2 size) {
    const float radius = std::max(line.radii.x, line.radii.y);
    const vec2 low = glm::min(line.a, line.b) - (radius + 2), high = glm::max(line.a, line.b) + (radius + 2);
    return radius > 0 && line.colour_b.a > 0 && high.x > 0 && high.y > 0 && low.x < size.x && low.y < size.y;
}

Key branch_at(const Frame& frame, vec2 pixel, float reach) {
    Key best = 0;
    float best_score = std::numeric_limits<float>::max();
    each_branch(frame, [&](const ScreenLine& line, Key key) {
        const vec2 axis = line.b - line.a;
        const float along = saturate(glm::dot(pixel - line.a, axis) / std::max(glm::dot(axis, axis), 1e-6f));
        const float radius = glm::mix(line.radii.x, line.radii.y, along);
        const float gap = glm::distance(pixel, line.a + axis * along) - radius;
        // Favours thick wood: among twigs, the user is most likely pointing at the limb.
        const float score = gap - 3 * std::min(radius, reach / 2);
        if (gap > reach || score > best_score || line.radii == vec2(0)) return;
        best = key;
        best_score = score;
    });
    return best;
}

}  // namespace sapwood
