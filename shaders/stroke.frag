// Paints the share of each pixel that a stroke covers. A software renderer runs both sides of every branch, so each
// feature is compiled in only for the pictures that use it.
#option WIND
#option LEAVES
#option INKED

#include "instances.glsl"
#include "season.glsl"
#include "wind.glsl"
#include "leaf.glsl"
#include "pose.glsl"
#include "screen_line.glsl"

in vec4 place;
in vec4 paint;
in vec2 light;
flat in vec4 extent;
flat in vec4 curve;

out vec4 fragment;  // premultiplied

// The ink coverage of the hatching: lines along the bark's furrows, which widen away from the sun.
float hatching(float radius) {
    float round_it = clamp(place.y / (radius + 1e-3), -1.0, 1.0), facing = sqrt(1.0 - 0.96 * round_it * round_it);
    float sun = saturate(light.x * round_it + light.y * facing + 0.12 * (abs(light.x) + abs(light.y)));
    float weave = zigzag(place.z + 1.3 * round_it) + 0.6 * zigzag(2.0 * place.z - 2.9 * round_it);
    float ridge = zigzag(round_it * (2.6 + round_it * round_it) + 0.55 * weave);
    return saturate((0.75 - 0.9 * sun - 0.2 * facing - ridge) * 0.25 * radius + 0.5);
}

// The coverage of needles, which slant forward from the twig and thin out toward their points. Where they are too fine
// to resolve, it fades to their mean coverage.
float needles(float radius, float from_axis) {
    float spacing = 0.55 * extent.y + 1e-3;
    float share = 1.0 - 0.7 * saturate(from_axis / (radius + 1e-3));
    float comb = zigzag((place.x * extent.x - 1.2 * abs(place.y)) / spacing);
    return mix(share, saturate((share - comb) * 0.5 * spacing + 0.5), saturate(spacing - 1.2));
}

void main() {
    float along = saturate(place.x);
    float beyond = abs(place.x - along) * extent.x;
    float radius = mix(extent.y, extent.z, along);
    float from_axis = length(vec2(beyond, place.y));
    vec3 colour = paint.rgb;
    float alpha = paint.a;

    if (LEAVES) radius *= mix(1.0, leaf_width(curve.xyz, along), curve.w);
    if (LEAVES && is_blossom(int(extent.w))) {
        float sine = place.y / max(from_axis, 1e-3), square = sine * sine;
        float five_times = sine * (5.0 + square * (16.0 * square - 20.0));
        radius *= 0.5 + 0.5 * sqrt(saturate(0.5 + 0.5 * five_times));
        if (!INKED) colour *= mix(vec3(0.92, 0.68, 0.7), vec3(1), saturate(2.2 * from_axis / extent.y));
    }
    if (LEAVES && is_needles(int(extent.w))) alpha *= needles(radius, from_axis);
    if (INKED) colour = mix(colour, ink.rgb, max(saturate(pen_width + 0.5 + from_axis - radius), place.w * hatching(radius)));

    alpha *= coverage(radius, from_axis, beyond);
    fragment = vec4(displayed(min(colour, 1.0)) * alpha, alpha);
}
