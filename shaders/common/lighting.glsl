// Indirect light: a hemisphere of sky light and ground bounce, scaled by the sky visibility `sky`, plus light scattered
// through leaves, which keeps the inside of a crown from going black.
vec3 ambient(vec3 normal, float sky) {
    float upward = 0.5 + 0.5 * normal.y;
    vec3 scattered = sunlight.rgb * vec3(0.022, 0.03, 0.016) + skylight.rgb * vec3(0.12, 0.15, 0.2);
    return (skylight.rgb * (baked_sky * (0.35 + 0.8 * upward)) + bounce.rgb * (1.0 - upward)) * sky + scattered * (1.0 - 0.4 * sky);
}

// Ambient light for wood. It is brighter on the sun's side and boosted where occluded, or dark bark would look flat.
vec3 ambient_on_wood(vec3 normal, float sky) {
    return ambient(normal, sky) * (1.55 - 0.55 * sky) * (0.9 + 0.45 * dot(normal, toward_sun.xyz));
}
