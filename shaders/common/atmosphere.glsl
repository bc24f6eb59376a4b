// The scattering sky, as it is seen from the ground.

uniform sampler2D sky_view, cloud_map, ground_noise;

vec3 ray_through(vec2 point) { return ray_at_0.xyz + ray_right.xyz * point.x + ray_down.xyz * point.y; }

// See sky_view in src/scenery/atmosphere.hpp. A tree is framed with a long lens, so elevations are stretched to bring
// some blue into the picture.
vec3 clear_sky(vec3 direction) {
    float cosine = dot(direction.xz, glow_bearing) * inversesqrt(dot(direction.xz, direction.xz) + 1e-9), sine = max(direction.y, 0.0);
    float round_it = sqrt(saturate(0.5 - 0.5 * cosine));  // sin(angle / 2)
    return textureLod(sky_view, sqrt(vec2(round_it * (0.64 + 0.36 * round_it * round_it * round_it), 0.012 + 1.0 * sine)), 0.0).rgb;
}

vec2 cloud_map_place(vec3 direction) {
    float turns = fract((atan(direction.x, direction.z) - sky_window.x - 0.5 * sky_window.y) / (2.0 * pi) + 0.5) - 0.5;
    return vec2(0.5 + turns * 2.0 * pi / sky_window.y, direction.y / sky_window.z);
}

vec4 clouds_toward(vec3 direction) { return textureLod(cloud_map, cloud_map_place(direction), 0.0); }

// Positive where there is cloud over a place, in kilometres. The clouds drift as the sun goes round.
float cloudiness(vec2 place) {
    return (textureLod(ground_noise, (place + toward_sun.xz) / 19.0 + cloud_offset, 0.0).g - 0.745 + 0.38 * cloud_cover * cloud_cover + 0.14 * cloud_cover) * 5.0;
}

// What the air does to light from a place, in metres: rgb is scattered in, and a is the transmittance. Mist lies low.
vec4 aerial_perspective(vec3 metres) {
    vec3 way = metres - eye.xyz * metres_per_unit;
    float range = length(way), passed = exp(-range / 5500.0 - mist_depth(range) / (1.0 + metres.y / 60.0));
    // Over a short way, the light that is scattered in is bluer than the horizon's.
    vec3 scattered = clear_sky(vec3(way.x / range, mix(0.01, 0.04, passed * exp(-900.0 * mist)), way.z / range));
    // Much of the air lies in the land's own shadow, so a ridge stays darker than a bright sky.
    return vec4(scattered * ((1.0 - passed) / (1.0 + 0.45 * scattered.r * exp(-900.0 * mist))), passed);
}

// The share of the sun that the clouds let through to a place. The trees' own field is always in the sun.
float between_clouds(vec2 metres) {
    return 1.0 - 0.85 * smoothstep_between(-0.35, 0.15, cloudiness(metres / 330.0)) * smoothstep_between(0.6 * level_radius, 2.2 * level_radius, length(metres));
}
