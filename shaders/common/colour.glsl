vec3 to_linear(vec3 c) { return c * (c * (c * 0.305306 + 0.682171) + 0.012523); }

// Decodes a texel of a user's image into a factor for a linear colour; see tint_texel in src/plant/images.hpp.
vec3 tint_of(vec4 texel) { return pow(4.0 * texel.rgb, vec3(2.1)); }

// Compresses highlights with x / sqrt(1 + 0.85 x^2), then applies an approximate sRGB encoding.
vec3 tone_map(vec3 light) {
    vec3 shown = light * inversesqrt(1.0 + 0.85 * light * light);
    return min(1.138 * sqrt(shown) - 0.118 * shown - 0.02, 1.0);
}

// What to write so that an sRGB colour is shown. Into a target of light, that is the inverse of tone_map.
vec3 displayed(vec3 colour) {
    if (!LINEAR) return colour;
    vec3 root = (1.138 - sqrt(1.295044 - 0.472 * (clamp(colour, 0.0, 1.0) + 0.02))) / 0.236, shown = root * root;
    return shown * inversesqrt(1.0 - 0.85 * shown * shown);
}
