#include "view/camera.hpp"

namespace sapwood {
namespace {

constexpr float filled = 0.86f;  // of the subject area, leaving room for wind and a margin

// The framing with which the subject is camera.span high. The foot of the tree is at its lower edge, or above it by
// enough to show the ground and any roots.
Framing fixed_framing(const Camera& camera, const Framing& fitting, const SceneState& state, Area subject) {
    constexpr float ground = 0.08f, stature = 0.85f;  // spans
    const float span = std::max(camera.span, 1e-3f);
    const float below = state.soil_depth + (state.look.traits().grounded ? ground * span : 0);
    const vec2 centre(0, span / 2 - below), half = vec2(std::min(subject.size.x / subject.size.y, 1.f), 1) * span / 2.f;
    return {std::max(fitting.size, stature * span), centre - filled * half, centre + filled * half};
}

// Tilts the camera toward the middle of a tree of this height, and widens its vertical field of view to 75 degrees.
// Both are blended in by view.closeness.
void tilt_up(View& view, const Camera& camera, float height) {
    const float share = view.tilt_blend;
    vec3 eye = view.eye();
    eye.y = std::max(eye.y, 0.07f * height * share);  // out of the grass
    view.back = glm::normalize(eye - up * (0.45f * height * share));
    view.above = glm::cross(view.back, view.right);
    view.target = eye - view.back * view.distance;
    const float unit = view.subject.size.y * camera.zoom;
    view.scale = glm::mix(view.scale, 0.65f * unit / view.distance, share);
    view.origin = glm::mix(view.origin, view.subject.centre() - vec2(camera.pan_x, -camera.pan_y) * unit, share);
}

}  // namespace

Framing unite(const Framing& a, const Framing& b) {
    return {std::max(a.size, b.size), glm::min(a.low, b.low), glm::max(a.high, b.high)};
}

Framing blend(const Framing& from, const Framing& to, float share) {
    return {glm::mix(from.size, to.size, share), glm::mix(from.low, to.low, share),
            glm::mix(from.high, to.high, share)};
}

View unframed_view(const Camera& camera, float scene_size, double clock) {
    const auto yaw = portable::sin_cos_degrees(camera.yaw + std::fmod(camera.turntable * clock, 360.0));
    const auto pitch = portable::sin_cos_degrees(camera.pitch);
    View view;
    view.right = {yaw.cos, 0, -yaw.sin};
    view.back = {yaw.sin * pitch.cos, pitch.sin, yaw.cos * pitch.cos};
    view.above = glm::cross(view.back, view.right);
    view.distance = camera.distance * scene_size;
    return view;
}

View make_view(const Camera& camera, const Framing& fitting, const SceneState& state, vec2 size, Area subject) {
    const Framing framing = camera.span > 0 ? fixed_framing(camera, fitting, state, subject) : fitting;
    const vec2 extent = framing.extent();
    const float tallness = camera.span > 0 ? 0 : smoothstep(0.8f, 1.5f, subject.size.y / subject.size.x);
    const float widened = 1 + tallness * (camera.fill / filled - 1);
    const float fitted = filled * std::min(widened * subject.size.x / extent.x, subject.size.y / extent.y);
    const float headroom = 0.36f * std::max(0.f, filled * subject.size.y / (fitted * camera.zoom) -
                                                     extent.y);  // spare height is mostly sky
    const float spare_width = std::max(0.f, filled * subject.size.x / (fitted * camera.zoom) - extent.x);
    const float aside = outdoors(state.look) ? camera.aside * spare_width / 2 : 0;
    const vec2 centre =
        (framing.low + framing.high) / 2.f + vec2(camera.pan_x, camera.pan_y) * extent.y + vec2(-aside, headroom);
    View view = unframed_view(camera, framing.size, state.clock);
    view.scale = camera.zoom * fitted;
    view.origin = subject.centre() - vec2(centre.x, -centre.y) * view.scale;
    view.size = size;
    view.subject = subject;
    // A flat tree lies parallel to the image plane, where a wide lens does not distort it, so it needs no tilt.
    view.tilt_blend = !state.look.traits().grounded ? 0 : smoothstep(0.72f, 0.6f, camera.distance);
    if (view.tilt_blend > 0) tilt_up(view, camera, std::max(framing.size - state.spread, 0.2f * framing.size));
    return view;
}

Frustum frustum_of(const View& view) {
    constexpr float margin = 2;  // pixels
    const std::array inward{view.right, -view.right, -view.above, view.above};
    const vec2 before = view.origin + margin, after = view.size - view.origin + margin;
    const vec4 room(before.x, after.x, before.y, after.y);
    Frustum planes;
    for (int edge = 0; edge < 4; ++edge) {
        const vec3 normal = glm::normalize(inward[edge] * view.focal_length() - view.back * room[edge]);
        planes[edge] = {normal, -glm::dot(normal, view.eye())};
    }
    return planes;
}

View rescaled(View view, float factor, vec2 size) {
    view.size = size;
    view.scale *= factor;
    for (vec2* pixels : {&view.origin, &view.subject.corner, &view.subject.size}) *pixels *= factor;
    return view;
}

}  // namespace sapwood
