#pragma once

#include "base/geometry.hpp"

// What a scene stores of its camera. view/camera.hpp has the mathematics.
namespace sapwood {

// The eye orbits the world's origin and faces it. Framing, zoom and pan then shift and scale the image, as a shift lens
// does, so trunks stay upright and the eye never goes below the ground. Close to a tree, that would need a field of
// view wide enough to distort badly, so there the camera tilts up instead.
struct Camera {
    float yaw = 0;          // degrees
    float pitch = 0;        // degrees above the ground
    float distance = 2.4f;  // as a multiple of Framing::size
    float zoom = 1;
    float pan_x = 0, pan_y = 0;  // in heights of the framed subject
    float aside = 0;             // a share of the spare width
    float foreground = 0;        // in heights of the tree
    float turntable = 0;         // degrees a second
    float aperture = 0;          // millimetres
    float span = 0;              // the picture's height in units; 0 fits it to the framing
    float fill = 0.86f;          // the share of a tall picture's width that the framing takes

    bool operator==(const Camera&) const = default;
};

// The bounds that the camera must keep in view.
struct Framing {
    float size = 1;         // how far the scene reaches from the origin
    vec2 low{-1}, high{1};  // on the plane through the origin that faces the eye, y up

    bool operator==(const Framing&) const = default;
    vec2 extent() const { return glm::max(high - low, vec2(size * 1e-3f)); }
};

}  // namespace sapwood
