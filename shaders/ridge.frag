// One range of hills, numbered draw.w from the farthest.

#include "skyline.glsl"

in vec2 pixel;

out vec4 fragment;  // premultiplied

void main() {
    float nearness = (draw.w + 1.0) / rock.w, height = sand.w * (1.15 - 0.8 * nearness);
    float rise = ray_at_0.w - pixel.y;
    vec3 crest = mix(air.rgb, rock.rgb, 0.1 + 0.62 * nearness);
    vec3 foot = mix(crest, horizon.rgb, (0.5 - 0.3 * nearness) * (1.0 - 0.5 * zenith.w));
    float above = height * (0.06 + 0.94 * skyline(draw.w, bearing_at(pixel.x))) - rise;
    float up_it = saturate(rise / (height + 1e-3));
    // Snow reaches down the gullies, which run aslant.
    float snowline = 0.2 + 0.6 * skyline(shore_line, 7.0 * bearing_at(pixel.x + 0.6 * above) + 0.3 * draw.w);
    float snow = 0.75 * cover.x * ease(-0.03, 0.03, up_it - 0.5 * above / (height + 1e-3) - snowline + 0.2);
    fragment = vec4(mix(mix(foot, crest, up_it), mix(horizon.rgb, daylight.rgb, 0.7), snow), 1) * saturate(above + 0.5);
}
