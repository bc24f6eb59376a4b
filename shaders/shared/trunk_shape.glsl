// Radial displacements of thick wood from a round tube. Each function returns the displacement, in radii, and its
// derivative with respect to the angle round the limb.

// Near the soil, the trunk swells toward its main roots. A gnarled one has real roots to do most of that.
PURE vec2 buttress(vec3 outward, vec4 ball, float soil, float flare, float gnarl) {
    float rise = clamp(1.0f - abs(ball.y - soil) / (2.2f * ball.w + 1e-20f), 0.0f, 1.0f);
    float amount = min(flare, gnarl > 0.0f ? 0.3f : 1.3f) * rise * rise * rise;
    vec2 phases = vec2(5, 3) * atan(outward.z, outward.x + 1e-9f) + vec2(0.7f, 2);
    vec2 weights = amount * vec2(0.36f, 0.17f);
    return vec2(dot(weights, sin(phases)) + 0.16f * amount, dot(weights * vec2(5, 3), cos(phases)));
}

// Fluting: the ridges that spiral up an old trunk. `turns` and `grain` are the bark's texture coordinates.
PURE vec2 fluting(float turns, float grain, float gnarl) {
    vec3 lobes = vec3(2, 3, 7), phases = 6.2831853f * (lobes * turns + vec3(0.375f, -0.1875f, -0.4375f) * grain);
    vec3 weights = vec3(0.12f, 0.15f, 0.08f) * gnarl;
    return vec2(dot(weights, sin(phases)), dot(weights * lobes, cos(phases)));
}

// `taper` is the sine of the angle at which the limb narrows.
PURE vec3 bark_normal(vec3 outward, vec3 tangent, float taper, vec2 swelling, vec2 flutes) {
    return (outward - cross(tangent, outward) * (0.7f * swelling.y + flutes.y)) * sqrt(max(1.0f - taper * taper, 0.0f)) +
           tangent * (taper + max(swelling.x, 0.0f));
}
