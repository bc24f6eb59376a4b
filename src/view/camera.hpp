#pragma once

#include "plant/geometry.hpp"
#include "scene/camera.hpp"

namespace sapwood {

Framing unite(const Framing& a, const Framing& b);
Framing blend(const Framing& from, const Framing& to, float share);

// A rectangle, in pixels from the top left.
struct Area {
    vec2 corner{0}, size{1};

    bool operator==(const Area&) const = default;
    vec2 centre() const { return corner + size / 2.f; }
};

// A camera at one moment, aimed at a picture of a known size.
struct View {
    vec3 right{1, 0, 0}, above{0, 1, 0}, back{0, 0, 1};  // `back` points at the eye
    vec3 target{0};        // the point that the eye faces: the origin, unless it has tilted
    float tilt_blend = 0;  // how far it has tilted, from 0 to 1
    float distance = 1;    // from the eye to the target
    float scale = 1;       // pixels per unit at the target's depth
    vec2 origin{0};        // the pixel that the target projects to (the principal point)
    vec2 size{1};          // of the whole picture
    Area subject;          // the part of it that the framing fills

    bool operator==(const View&) const = default;
    float near() const { return distance * 0.02f; }
    float depth(vec3 point) const { return distance - glm::dot(point - target, back); }
    vec3 eye() const { return target + back * distance; }
    float focal_length() const { return scale * distance; }  // pixels
    float scale_at(float point_depth) const { return scale * distance / point_depth; }
    float clamped_scale_at(float point_depth) const { return scale_at(std::max(point_depth, near())); }
    vec2 pixel(vec3 point, float point_scale) const {
        return origin + vec2(glm::dot(point - target, right), -glm::dot(point - target, above)) * point_scale;
    }
    vec2 pixel(vec3 point) const { return pixel(point, clamped_scale_at(depth(point))); }

    // The ray from the eye through a pixel, scaled to a depth of 1.
    vec3 ray(vec2 pixel) const {
        const vec2 offset = (pixel - origin) / focal_length();
        return right * offset.x - above * offset.y - back;
    }

    // The pixel row of the horizon, which may be off the picture.
    float horizon_row() const { return origin.y - focal_length() * back.y / above.y; }
};

// A view whose pixels are the units of Framing, with y down.
View unframed_view(const Camera& camera, float scene_size, double clock);

View make_view(const Camera& camera, const Framing& framing, const SceneState& state, vec2 size, Area subject);

Frustum frustum_of(const View& view);

// Expands a framing to contain a sphere.
void hold(Framing& framing, const View& unframed, vec3 centre, float radius);

// The framing that holds the whole stand. `size` overrides the measured Framing::size unless it is 0.
Framing frame_stand(const Stand& stand, const SceneState& state, const Camera& camera, float size = 0);

// The same view in a picture of `size`, in which all is `factor` times as many pixels across.
View rescaled(View view, float factor, vec2 size);

}  // namespace sapwood
