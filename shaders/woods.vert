// The trees of distant woods, standing on the horizon. draw.w numbers their line, from the farthest of three.

#include "instancing.glsl"
#include "skyline.glsl"

out vec4 on_tree;      // aside and up, in its heights; and the same on the noise that makes it ragged
flat out vec4 paint;   // its colour, less the air's share; and its height in pixels
flat out vec4 extras;  // the air's share; and 1 for a conifer

void main() {
    float nearness = draw.w / 2.0, tallest = woods.w * (0.62 + 0.38 * nearness);
    float round_the_horizon = ceil(6.0 * picture.w / (0.3 * tallest));
    float place = floor(bearing_at(0.0) * round_the_horizon) + float(thing_index() - 2), number = mod(place, round_the_horizon);
    vec4 dice = hash(uint(number) * 3u + uint(draw.w) + uint(sky_seed.z));
    float stand = ease(0.15, 0.3, skyline(7.0 - draw.w, 2.0 * number / round_the_horizon) - 0.2 * nearness);
    float height = tallest * (0.45 + 0.5 * dice.y * dice.y) * stand * step(0.25, stand);
    bool conifer = dice.z < conifers.w;

    vec2 corner = vec2((float(corner_index() & 1) - 0.5) * (conifer ? 0.64 : 1.15), 1.05 * float(corner_index() >> 1));
    float column = ((place + dice.x) / round_the_horizon - bearing_at(0.0)) * 6.0 * picture.w;
    vec2 pixel = vec2(column, ray_at_0.w + 1.0) + corner * vec2(height, MIRRORED ? height : -height);
    vec4 area = MIRRORED ? vec4(0, 0, picture.xy) : tile;
    gl_Position = vec4((pixel - area.xy) / area.zw * 2.0 - 1.0, 0, 1);

    float haze = 0.56 - 0.24 * nearness;
    on_tree = vec4(corner, 0.2 * corner + dice.xw);
    paint = vec4((conifer ? conifers.rgb : woods.rgb * (1.0 + vec3(0.2, 0, 0) * (dice.x - 0.5))) * ((0.85 + 0.3 * dice.w) * (1.0 - haze)), height);
    extras = vec4(air.rgb * haze, conifer);
}
