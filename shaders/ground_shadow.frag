// On a plain background, the ground is seen only by the shadow on it.
#option TAPS 0

#include "shadowing.glsl"
#include "terrain.glsl"

in vec2 pixel;

out vec4 fragment;  // premultiplied

// Averages samples along the pixel's footprint. At a grazing angle that is long, and one sample would alias.
void main() {
    vec3 far = shadow_place(ground_under(pixel - vec2(0, 0.5)).xyz), near = shadow_place(ground_under(pixel + vec2(0, 0.5)).xyz);
    float sun = 0.0;
    for (int tap = 0; tap < TAPS; ++tap) sun += sun_at(mix(far, near, (float(tap) + 0.5) / float(TAPS))) / float(TAPS);
    fragment = vec4(displayed(ink.rgb), 1) * (0.45 * shadow_strength * (1.0 - sun));
}
