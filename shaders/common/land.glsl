// The colour of the land under a scattering sky, and the light on it. Places are in metres.

#include "fields.glsl"

// Grass is drier in some patches, and lusher in others. Both noises are from 0 to 1.
vec3 grass_colour(float broad, float fine) {
    vec3 straw = turf.g * vec3(1.32, 1.08, 0.48), lush = turf.rgb * vec3(0.5, 0.68, 0.5);
    float dryness = 1.9 * (broad - 0.5) + 1.3 * (fine - 0.5);
    return dryness > 0.0 ? mix(turf.rgb, straw, min(dryness, 0.8)) : mix(turf.rgb, lush, min(-1.6 * dryness, 1.0) * grass_share);
}

// The grain of grass that is too far off to be drawn as blades. It stands up, so it is not foreshortened.
float far_grain(vec3 metres) {
    vec2 way = metres.xz - eye.xz * metres_per_unit;
    float range = length(way), drop = (eye.y * metres_per_unit - metres.y) / range;
    vec2 seen = vec2(atan(way.x, way.y), 2.0 * drop) / (520.0 * length(ray_right.xyz));  // about as fine as the pixels
    return textureLod(ground_noise, seen, 0.0).r;
}

// Each field has its crop, and a hedge or a rough margin. `ragged` is a noise.
vec3 with_fields(vec3 meadow, vec2 metres, float ragged) {
    vec2 place = field_place(metres), inside = 0.5 - abs(fract(place) - 0.5);
    float kind = texelFetch(ground_noise, ivec2(floor(place)) & 63, 0).b, crop = fract(17.0 * kind), range = length(metres);
    vec3 colour = meadow * (crop < 0.3 ? vec3(0.62, 0.8, 0.62) : crop < 0.55 ? vec3(0.95, 1.05, 0.8) : crop < 0.8 ? vec3(1.2, 1.1, 1.1) : vec3(1.85, 1.25, 1.6));
    colour = mix(meadow, colour, farmed * smoothstep_between(0.9 * level_radius, 1.5 * level_radius, range));
    float hedge = farmed * smoothstep_between(0.0, -0.03, min(inside.x, inside.y) - 0.03 - min(range / 3e4, 0.1) * ragged);
    float wooded = range > nearest_tree + 100.0 ? max(float(is_wooded(kind)), hedge) : 0.0;
    return mix(colour, woods.rgb * (0.15 + 0.5 * ragged), wooded);
}

// How far level ground is tipped toward the sun by its hummocks, from about -1 to 1.
float hummocks(vec2 metres) {
    vec2 place = metres / 55.0 + cloud_offset;
    return 7.0 * (textureLod(ground_noise, place, 1.0).g - textureLod(ground_noise, place + 0.012 * toward_sun.xz, 1.0).g);
}

// Grass is brightest with the sun behind the eye, where it hides its own shadows, and glows against the sun.
vec3 light_on_grass(vec3 metres) {
    float against = dot(normalize(metres - eye.xyz * metres_per_unit), toward_sun.xyz);
    vec3 sun = vec3(0.92 - 0.22 * against) + vec3(0.5, 0.42, 0) * max(against * against * against, 0.0) * grass_share;
    sun *= 1.0 + (0.55 - 0.4 * toward_sun.y) * hummocks(metres.xz) * smoothstep_between(260.0, 90.0, length(metres.xz));
    return turf_lit.rgb * (1.0 - ground_shade.rgb * (1.0 - sun * between_clouds(metres.xz)));
}
