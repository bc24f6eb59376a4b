// Light that does not come straight from the sun: the sky's, the ground's, and what has been through the leaves. The last
// keeps the heart of a crown from going black.
vec3 ambient(vec3 normal, float sky) {
    float upward = 0.5 + 0.5 * normal.y;
    vec3 scattered = sunlight.rgb * vec3(0.022, 0.03, 0.016) + skylight.rgb * vec3(0.12, 0.15, 0.2);
    return (skylight.rgb * (0.35 + 0.8 * upward) + bounce.rgb * (1.0 - upward)) * sky + scattered * (1.0 - 0.4 * sky);
}

// Dark bark shows its form only if the sky is brighter on the sun's side, and the shade of a crown is lifted.
vec3 ambient_on_wood(vec3 normal, float sky) {
    return ambient(normal, sky) * (2.0 - sky) * (0.9 + 0.45 * dot(normal, toward_sun.xyz));
}
