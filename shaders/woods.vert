// The trees of distant woods, standing on the horizon. line_number numbers their line, from the farthest of three.
#option MIRRORED
#define line_number draw.w

#include "instancing.glsl"
#include "skyline.glsl"

out vec4 on_tree;      // xy: position on the tree, in tree heights; zw: coordinates in the noise for its outline
flat out vec4 paint;   // rgb: its colour times (1 - haze); w: its height in pixels
flat out vec4 extras;  // rgb: the air's colour times haze; w: 1 for a conifer

void main() {
    float nearness = line_number / 2.0, tallest = woods_height * (0.62 + 0.38 * nearness);
    float round_the_horizon = ceil(6.0 * subject_height / (0.3 * tallest));
    float place = floor(bearing_at(0.0) * round_the_horizon) + float(item_index() - 2), number = mod(place, round_the_horizon);
    vec4 random = hash(uint(number) * 3u + uint(line_number) + uint(star_seed));
    float stand = smoothstep_between(0.15, 0.3, skyline(7.0 - line_number, 2.0 * number / round_the_horizon) - 0.2 * nearness);
    float height = tallest * (0.45 + 0.5 * random.y * random.y) * stand * step(0.25, stand);
    bool conifer = random.z < conifer_share;

    vec2 corner = vec2((float(corner_index() & 1) - 0.5) * (conifer ? 0.64 : 1.15), 1.05 * float(corner_index() >> 1));
    float column = ((place + random.x) / round_the_horizon - bearing_at(0.0)) * 6.0 * subject_height;
    vec2 pixel = vec2(column, horizon_row + 1.0) + corner * vec2(height, MIRRORED ? height : -height);
    vec4 area = MIRRORED ? vec4(0, 0, picture_size) : vec4(tile_corner, tile_size);
    gl_Position = vec4((pixel - area.xy) / area.zw * 2.0 - 1.0, 0, 1);

    float haze = 0.56 - 0.24 * nearness;
    on_tree = vec4(corner, 0.2 * corner + random.xw);
    paint = vec4((conifer ? conifers.rgb : woods.rgb * (1.0 + vec3(0.2, 0, 0) * (random.x - 0.5))) * ((0.85 + 0.3 * random.w) * (1.0 - haze)), height);
    extras = vec4(air.rgb * haze, conifer);
}
