#include "shape/camera.hpp"

namespace sapwood {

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

View make_view(const Camera& camera, const Framing& framing, double clock, vec2 size, Area subject) {
    constexpr float filled = 0.86f;  // of the subject area, leaving room for wind and a margin
    const vec2 extent = framing.extent();
    const float fitted = filled * std::min(subject.size.x / extent.x, subject.size.y / extent.y);
    const float headroom = 0.36f * std::max(0.f, filled * subject.size.y / (fitted * camera.zoom) -
                                                     extent.y);  // spare height is mostly sky
    const vec2 centre =
        (framing.low + framing.high) / 2.f + vec2(camera.pan_x, camera.pan_y) * extent.y + vec2(0, headroom);
    View view = unframed_view(camera, framing.size, clock);
    view.scale = camera.zoom * fitted;
    view.origin = subject.centre() - vec2(centre.x, -centre.y) * view.scale;
    view.size = size;
    view.subject = subject;
    return view;
}

}  // namespace sapwood
