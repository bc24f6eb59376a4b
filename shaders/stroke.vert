// Widens marks into quads. An instance is a batch of marks read from a buffer texture: drivers pay a fixed cost for
// each instance, and one quad is too little work to carry it.

uniform usamplerBuffer marks;  // three texels for each Mark of src/shape/stroke.hpp
uniform vec4 tile;             // corner and size of the part of the picture that is being drawn
uniform vec4 outlines[PROFILES];
uniform vec4 toward_sun;

noperspective out vec4 place;        // share of the way from a to b; pixels from the axis; the bark's grain; its depth
noperspective out vec4 paint;        // straight alpha
flat out vec4 extent;  // length and the two radii, in pixels; the profile
#if LEAVES
flat out vec4 outline;
#endif
#if LIT || INKED
noperspective out vec3 light;  // the sun across the limb, and toward the eye; 1 on round wood
#endif

const float fringe = 0.5;  // the reach of a pixel's box filter

vec2 unpack_mitre(uint bits) { return vec2(int(bits << 16) >> 16, int(bits) >> 16) / MITRE_UNIT; }
vec4 unpack_bytes(uint bits) { return vec4(ivec4(uvec4(bits, bits >> 8, bits >> 16, bits >> 24) & 255u)); }

void main() {
    int texel = 3 * (gl_InstanceID * BATCH + (gl_VertexID >> 2));
    vec4 ends = uintBitsToFloat(texelFetch(marks, texel));
    uvec4 edges = texelFetch(marks, texel + 1);
    uvec4 surface = texelFetch(marks, texel + 2);
    vec4 traits = unpack_bytes(surface.z);  // profile, part, sun at a, sun at b
    vec4 bark = unpack_bytes(surface.w);    // grain at a (two bytes), grain gained, depth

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
    bool pointed = traits.x > ROUND && traits.x < NEEDLES;
    float cap = mitre != 0u || pointed ? 0.0 : radius + fringe;
    // A quad that narrows toward its other end must start wider, or its edge would cut into the cap.
    float flare = max(radius - other_radius, 0.0) * min(cap / span, 2.0);
    vec2 edge = mitre == 0u ? across : unpack_mitre(mitre);
    vec2 offset = edge * (side * (radius + fringe + flare)) + along * (outward * cap);

    float share = float(at_b) + outward * cap / span;
    place = vec4(share, dot(offset, across), (bark.x + 256.0 * bark.y + share * bark.z) / GRAIN_UNIT, bark.w / 255.0);
    extent = vec4(span, radii, traits.x);
    paint = unpack_bytes(at_b ? surface.y : surface.x) / 255.0;
#if LEAVES
    outline = outlines[int(traits.x)];
#endif
#if LIT || INKED
    light = vec3(vec2(dot(normalize(edge), toward_sun.xy), toward_sun.z) * (at_b ? traits.w : traits.z) / 255.0,
                 traits.x == ROUND && traits.y == WOOD);
#endif

    // The picture's top row becomes the framebuffer's first, so read pixels need no flip.
    gl_Position = vec4(((at_b ? ends.zw : ends.xy) - tile.xy + offset) / tile.zw * 2.0 - 1.0, 0, 1);
}
