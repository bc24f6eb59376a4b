// Most stars are faint, and all fade toward the horizon and the glow.

#include "instancing.glsl"

out vec3 on_star;  // pixels from its centre, and its radius
flat out vec4 paint;

void main() {
    uint seed = uint(thing_index()) * 2u + uint(sky_seed.z);
    vec4 dice = hash(seed), more = hash(seed + 1u);
    vec2 centre = vec2(fract(dice.x - 2.0 * ray_down.w), dice.y) * picture.xy;
    float radius = picture.w * (0.0006 + 0.0016 * pow(dice.z + 1e-6, 7.0));
    float seen = ease(0.12, 0.6, (ray_at_0.w - centre.y) / picture.w) * ease(0.05, 0.3, distance(centre, sun_disc.xy) / picture.w);
    if (float(thing_index()) >= sky_seed.w) seen *= far_air.w;
    paint = vec4(mix(vec3(0.8, 0.88, 1), vec3(1, 0.92, 0.8), dice.w), 1) * (seen * (0.5 + 0.5 * more.x));
    on_star = vec3((vec2(corner_index() & 1, corner_index() >> 1) * 2.0 - 1.0) * (radius + 0.5), radius);
    gl_Position = vec4((centre + on_star.xy - tile.xy) / tile.zw * 2.0 - 1.0, 0, 1);
}
