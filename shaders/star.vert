// Most stars are faint, and all fade toward the horizon and the glow.
#option CLOUDS

#include "atmosphere.glsl"
#include "instancing.glsl"

out vec3 on_star;  // pixels from its centre, and its radius
flat out vec4 paint;

void main() {
    uint seed = uint(item_index()) * 2u + uint(star_seed);
    vec4 random = hash(seed), more = hash(seed + 1u);
    vec2 centre = vec2(fract(random.x - 2.0 * eye_turn), random.y) * picture_size;
    float radius = subject_height * (0.0006 + 0.0016 * pow(random.z + 1e-6, 7.0));
    float seen = smoothstep_between(0.12, 0.6, (horizon_row - centre.y) / subject_height) * smoothstep_between(0.05, 0.3, distance(centre, sun_centre) / subject_height);
    if (float(item_index()) >= star_count) seen *= night_stars;
    if (CLOUDS) seen *= (1.0 - clouds_toward(normalize(ray_through(centre))).a) * exp(-600.0 * mist) * (0.15 + more.y * more.y);
    seen *= 0.5 + 0.5 * more.x;
    paint = vec4(mix(vec3(0.8, 0.88, 1), vec3(1, 0.92, 0.8), random.w), 1) * (LINEAR ? seen * seen : seen);
    on_star = vec3((vec2(corner_index() & 1, corner_index() >> 1) * 2.0 - 1.0) * (radius + 0.5), radius);
    gl_Position = vec4((centre + on_star.xy - tile_corner) / tile_size * 2.0 - 1.0, 0, 1);
}
