#pragma once

#include "plant/builder.hpp"

// One end of a wood stroke: its position, radius, colour and light.
namespace sapwood {

struct LimbEnd {
    Anchor anchor;
    Colour colour;
    std::uint8_t light = 0;
    Ring ring;

    vec3 place() const { return anchor.ball[1]; }
    vec2 radius() const { return {anchor.ball[0].w, anchor.ball[1].w}; }
    void set_radius(vec2 radius) {
        anchor.ball[0].w = radius[0];
        anchor.ball[1].w = radius[1];
    }
};

// The far end of a joint's segment, with the radius and colour of segment `i`: its own, or a typical one of a merged
// subtree.
LimbEnd limb_end(const PlantBuilder& builder, const Joint& joint, int i);

// The factor by which the trunk's radius flares at this height, for each keyframe.
vec2 flare_at(const PlantBuilder& builder, vec2 height);

// Appends a stroke of wood, and returns its index. `previous` is as in PlantGeometry.
int add_limb(PlantBuilder& builder, const Joint& joint, const LimbEnd& a, const LimbEnd& b, int previous = -1);

// Closes the open end of a tube with a dome, or with the face that a saw left, if `sawn` is not null.
void close_limb(PlantBuilder& builder, const Joint& joint, const LimbEnd& rim, const Stub* sawn);

// The child in which a segment's wood runs on, or -1. A shoot from a stump is not that, or it would be a horn.
int successor_of(const PlantBuilder& builder, int i);

// A ring whose texture seam is as near to the direction `side` as possible.
Ring ring_facing(vec3 tangent, vec3 side, float taper);
vec3 side_of(const Ring& ring);

}  // namespace sapwood
