// The sky has no sharp detail, so it is drawn at a low resolution and stretched over the picture.

uniform sampler2D ground_noise;

in vec2 pixel;

out vec4 fragment;

float lattice(ivec2 cell) { return texelFetch(ground_noise, cell & 63, 0).b; }

float value_noise(vec2 point) {
    ivec2 cell = ivec2(floor(point));
    vec2 share = smoothstep(0.0, 1.0, fract(point));
    return mix(mix(lattice(cell), lattice(cell + ivec2(1, 0)), share.x),
               mix(lattice(cell + ivec2(0, 1)), lattice(cell + 1), share.x), share.y);
}

float layered_noise(vec2 point) {
    float sum = 0.0, weight = 0.499;
    for (int octave = 0; octave < 5; ++octave, weight *= 0.52) {
        sum += weight * value_noise(point);
        point = vec2(1.6 * point.x + 1.2 * point.y, 1.6 * point.y - 1.2 * point.x) + 7.3;
    }
    return sum;
}

vec3 with_clouds(vec3 clear, float across, float height) {
    vec2 right = normalize(ray_right.xz), ahead = vec2(right.y, -right.x);
    vec2 on_ceiling = (right * across + ahead * 1.5) * (1.625 / (height + 0.3));
    float excess = layered_noise(on_ceiling + cloud_offset) - (0.72 - 0.42 * cloud_cover);
    vec3 bright = mix(vec3(1), vec3(1, 0.74, 0.6), dusk) * daylight.rgb;
    vec3 belly = mix(bright, zenith.rgb, 0.2 + 0.15 * dusk);
    return mix(clear, mix(bright, belly, smoothstep_between(0.1, 0.34, excess)), 0.85 * smoothstep_between(0.0, 0.2, excess) * smoothstep_between(0.0, 0.18, height));
}

void main() {
    float height = max(min(horizon_row, 1.2 * picture_size.y) - pixel.y, 0.0) / subject_height;
    // Dusk has a rosy belt between the gold and the blue.
    float rise = saturate(height * 1.25), blue = rise * (2.0 - rise);
    vec3 colour = mix(horizon.rgb, zenith.rgb, blue) + vec3(0.13, -0.03, 0.01) * (4.0 * blue * (1.0 - blue) * dusk);
    if (cloud_cover > 0.0) colour = with_clouds(colour, (pixel.x - subject_centre_x) / subject_height, height);
    vec2 from_sun = (pixel - sun_centre) / subject_height;
    float halo = dot(vec2(0.42, 0.6), 1.0 / (1.0 + vec2(14, 260) * dot(from_sun, from_sun)));
    fragment = vec4(mix(colour, glow.rgb, saturate(glow_strength * halo)), 1);
}
