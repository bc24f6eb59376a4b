#pragma once

#include "plant/builder.hpp"

// The ends of the wood's strokes: their girth, colour and light.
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

// Where a joint's segment ends. `i` is that segment, or one that it stands in for.
LimbEnd limb_end(const PlantBuilder& builder, const Joint& joint, int i);

// How many times wider the trunk is at this height, for spreading into the ground.
vec2 flare_at(const PlantBuilder& builder, vec2 height);

// Appends a stroke of wood, and returns its index. `previous` is as in PlantGeometry.
int add_limb(PlantBuilder& builder, const Joint& joint, const LimbEnd& a, const LimbEnd& b, int previous = -1);

// A ring whose bark starts as near to `side` as it can.
Ring ring_facing(vec3 tangent, vec3 side, float taper);
vec3 side_of(const Ring& ring);

}  // namespace sapwood
