// Widens marks into quads. An instance is a batch of marks read from a buffer texture: drivers pay a fixed cost for
// each instance, and one quad is too little work to carry it.

uniform usamplerBuffer marks;  // three texels for each Mark of src/shape/stroke.hpp
uniform vec4 tile;             // corner and size of the part of the picture that is being drawn

out vec2 place;       // share of the way from a to b; pixels from the axis
out vec4 paint;       // straight alpha
flat out vec3 extent;  // length and the two radii, in pixels

const float fringe = 0.5;  // the reach of a pixel's box filter

vec2 unpack_mitre(uint bits) { return vec2(int(bits << 16) >> 16, int(bits) >> 16) / MITRE_UNIT; }
vec4 unpack_bytes(uint bits) { return vec4(ivec4(uvec4(bits, bits >> 8, bits >> 16, bits >> 24) & 255u)); }

void main() {
    int texel = 3 * (gl_InstanceID * BATCH + (gl_VertexID >> 2));
    vec4 ends = uintBitsToFloat(texelFetch(marks, texel));
    uvec4 edges = texelFetch(marks, texel + 1);
    uvec4 surface = texelFetch(marks, texel + 2);

    bool at_b = (gl_VertexID & 2) != 0;
    float side = (gl_VertexID & 1) != 0 ? 1.0 : -1.0;
    float outward = at_b ? 1.0 : -1.0;
    vec2 radii = uintBitsToFloat(edges.xy);
    vec2 axis = ends.zw - ends.xy;
    float span = max(length(axis), 1e-3);
    vec2 along = span > 1e-3 ? axis / span : vec2(1, 0);
    vec2 across = vec2(-along.y, along.x);

    float radius = at_b ? radii.y : radii.x;
    float other_radius = at_b ? radii.x : radii.y;
    uint mitre = at_b ? edges.w : edges.z;
    float cap = mitre == 0u ? radius + fringe : 0.0;
    // A quad that narrows toward its other end must start wider, or its edge would cut into the cap.
    float flare = max(radius - other_radius, 0.0) * min(cap / span, 2.0);
    vec2 edge = mitre == 0u ? across : unpack_mitre(mitre);
    vec2 offset = edge * (side * (radius + fringe + flare)) + along * (outward * cap);

    place = vec2(float(at_b) + outward * cap / span, dot(offset, across));
    extent = vec3(span, radii);
    paint = unpack_bytes(at_b ? surface.y : surface.x) / 255.0;

    // The picture's top row becomes the framebuffer's first, so read pixels need no flip.
    gl_Position = vec4(((at_b ? ends.zw : ends.xy) - tile.xy + offset) / tile.zw * 2.0 - 1.0, 0, 1);
}
