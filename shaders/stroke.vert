// The flat, ink and silhouette styles: every stroke is a quad that faces the eye.

#include "plant.glsl"
#include "widening.glsl"

out vec4 place;        // x: 0 at a, 1 at b; y: pixels from the axis; z: bark coordinate along the limb; w: 1 on wood
out vec4 paint;        // straight alpha
out vec2 light;        // the sun's direction across the limb and toward the eye, times its visibility
flat out vec4 extent;  // length and the two radii, in pixels; the profile
flat out vec4 curve;   // leaf_curve, and 1 on a blade

void main() {
    StrokeTexels stroke = this_stroke();
    ScreenLine line = screen_line_of(stroke);
    bool blade = LEAVES && is_blade(line.profile);
    // The shadow map has no leaf outlines and no alpha, so narrower quads approximate both.
    if (SHADOW_PASS == 1) line.radii *= (blade ? 0.6 : 1.0) * line.colour_b.a;
    Corner corner = widen(line, SHADOW_PASS == 1 ? 0.0 : 0.5, !blade);
    gl_Position = vec4(corner.pixel / half_viewport - 1.0, -0.999, 1);  // nearer the sun than any ground

    place = vec4(corner.share, corner.aside, grain_of(stroke.a) + corner.share * grain_gained(stroke), line.profile < 2);
    paint = corner.at_b ? line.colour_b : line.colour_a;
    extent = vec4(corner.span, line.radii, line.profile);
    curve = vec4(leaf_curve(line.profile), blade);

    vec3 right = normalize(ray_right.xyz), down = normalize(ray_down.xyz);
    vec2 edge = normalize(corner.edge);
    vec4 reached = unpack_bytes(stroke.traits.z);
    light = (corner.at_b ? reached.y : reached.x) *
            vec2(dot(right * edge.x + down * edge.y, toward_sun.xyz), dot(cross(down, right), toward_sun.xyz));
}
