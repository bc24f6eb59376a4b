// One range of hills, numbered ridge_number from the farthest.
#define ridge_number draw.w

#include "skyline.glsl"

in vec2 pixel;

out vec4 fragment;  // premultiplied

void main() {
    float nearness = (ridge_number + 1.0) / ridge_count, height = ridge_height * (1.15 - 0.8 * nearness);
    float rise = horizon_row - pixel.y;
    vec3 crest = mix(air.rgb, rock.rgb, 0.1 + 0.62 * nearness);
    vec3 foot = mix(crest, horizon.rgb, (0.5 - 0.3 * nearness) * (1.0 - 0.5 * dusk));
    float above = height * (0.06 + 0.94 * skyline(ridge_number, bearing_at(pixel.x))) - rise;
    float up_it = saturate(rise / (height + 1e-3));
    // Snow reaches down the gullies, which run aslant.
    float snowline = 0.2 + 0.6 * skyline(shore_line, 7.0 * bearing_at(pixel.x + 0.6 * above) + 0.3 * ridge_number);
    float snow = 0.75 * snow_cover * smoothstep_between(-0.03, 0.03, up_it - 0.5 * above / (height + 1e-3) - snowline + 0.2);
    fragment = vec4(displayed(mix(mix(foot, crest, up_it), mix(horizon.rgb, daylight.rgb, 0.7), snow)), 1) * saturate(above + 0.5);
}
