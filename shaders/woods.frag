// A line of distant trees on the horizon, numbered draw.w from the farthest of three.

#include "hash.glsl"
#include "skyline.glsl"

uniform sampler2D ground_noise;

in vec2 pixel;

out vec4 fragment;  // premultiplied

void main() {
    float nearness = draw.w / 2.0, height = woods.w * (0.62 + 0.38 * nearness);
    float cells = ceil(6.0 * picture.w / (0.3 * height)), along = bearing_at(pixel.x) * cells;
    float rise = (floor(ray_at_0.w) + 1.0 - pixel.y) / height;
    float ragged = texture(ground_noise, vec2(bearing_at(pixel.x) * ceil(cells / 13.0), 0.3 * rise + 0.3 * draw.w)).g - 0.5;
    vec4 sum = vec4(0);
    for (int near = -2; near <= 2; ++near) {
        float cell = mod(floor(along) + float(near), cells);
        vec4 dice = hash(uint(cell) * 3u + uint(draw.w) + uint(sky_seed.z));
        float stand = ease(0.15 + 0.2 * nearness, 0.3 + 0.2 * nearness, skyline(7.0 - draw.w, fract(2.0 * cell / cells)));
        float top = (0.45 + 0.5 * dice.y * dice.y) * stand, up_it = rise / (top + 1e-3);
        float aside = 0.3 * (fract(along) - float(near) - dice.x) / (top + 1e-3);
        bool conifer = dice.z < conifers.w;
        float inside = conifer ? 0.24 * (1.0 - up_it) * (1.0 + 0.5 * (zigzag(7.0 * up_it) - 0.5)) - abs(aside) + 0.1 * ragged
                               : 0.46 - length(vec2(aside, 0.85 * max(up_it - 0.4, 0.3 * (0.4 - up_it)))) + 0.6 * ragged;
        float light = 0.52 + 0.3 * dice.w + 0.42 * saturate(up_it) + 1.1 * ragged +
                      0.5 * clamp(aside, -0.5, 0.5) * dot(normalize(ray_right.xyz), toward_sun.xyz);
        vec3 colour = conifer ? conifers.rgb : woods.rgb * (1.0 + vec3(0.2, 0, 0) * (dice.x - 0.5));
        sum = mix(sum, vec4(colour * light, 1), saturate(inside * top * height + 0.5) * step(0.15, top));
    }
    fragment = vec4(mix(sum.rgb, air.rgb * sum.a, 0.56 - 0.24 * nearness), sum.a);
}
