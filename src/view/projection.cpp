#include "view/projection.hpp"

#include <glm/matrix.hpp>

#include "scenery/palette.hpp"

namespace sapwood {

glsl::LensUniforms eye_lens(const Frame& frame, Area tile, int samples) {
    const View& view = frame.view;
    const auto row = [&](vec3 axis) { return vec4(axis, -glm::dot(axis, view.eye())); };
    const vec2 half = tile.size / 2.f, shift = (view.origin - tile.centre()) / half, zoom = view.focal_length() / half;
    const vec4 depth = row(-view.back);
    const float spread = frame.staging.spread;
    return {
        .world_to_clip =
            glm::transpose(mat4(row(view.right) * zoom.x + depth * shift.x, row(-view.above) * zoom.y + depth * shift.y,
                                depth - vec4(0, 0, 0, 2 * view.near()),  // the far plane is at infinity
                                depth)),
        .viewport = {half * static_cast<float>(samples), view.focal_length() * static_cast<float>(samples),
                     view.near()},
        .eye = {view.eye(), 1},
        .forest_haze = {view.back.x, view.back.z, spread > 0 ? vec2(frame.staging.variety.haze, 1 / spread) : vec2(0)},
        .air = {Palette(frame.staging).air, 1}};
}

glsl::Projector projector_of(const Frame& frame) {
    return {animate(frame.staging, frame.geometry->scales), eye_lens(frame, {.size = frame.view.size})};
}

bool shows(const Mark& mark, vec2 size) {
    const float radius = std::max(mark.radii.x, mark.radii.y);
    const vec2 low = glm::min(mark.a, mark.b) - (radius + 2), high = glm::max(mark.a, mark.b) + (radius + 2);
    return radius > 0 && mark.colour_b.a > 0 && high.x > 0 && high.y > 0 && low.x < size.x && low.y < size.y;
}

Key branch_at(const Frame& frame, vec2 pixel, float reach) {
    Key best = 0;
    float best_score = std::numeric_limits<float>::max();
    each_branch(frame, [&](const Mark& mark, Key key) {
        const vec2 axis = mark.b - mark.a;
        const float along = saturate(glm::dot(pixel - mark.a, axis) / std::max(glm::dot(axis, axis), 1e-6f));
        const float radius = glm::mix(mark.radii.x, mark.radii.y, along);
        const float gap = glm::distance(pixel, mark.a + axis * along) - radius;
        // Among twigs, the user is most likely pointing at the limb.
        const float score = gap - 3 * std::min(radius, reach / 2);
        if (gap > reach || score > best_score || mark.radii == vec2(0)) return;
        best = key;
        best_score = score;
    });
    return best;
}

}  // namespace sapwood
