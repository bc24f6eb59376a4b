vec3 to_linear(vec3 c) { return c * (c * (c * 0.305306 + 0.682171) + 0.012523); }

// What a user's image multiplies a linear colour by; see tint_texel.
vec3 tint_of(vec4 texel) { return pow(4.0 * texel.rgb, vec3(2.1)); }

// Rolls bright light off toward white, and encodes it as sRGB.
vec3 tone_map(vec3 light) {
    vec3 shown = light * inversesqrt(1.0 + 0.85 * light * light);
    return min(1.138 * sqrt(shown) - 0.118 * shown - 0.02, 1.0);
}
