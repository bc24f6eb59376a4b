// One range of hills, numbered draw.w from the farthest.

#include "skyline.glsl"

in vec2 pixel;

out vec4 fragment;  // premultiplied

void main() {
    float nearness = (draw.w + 1.0) / rock.w, height = sand.w * (1.15 - 0.8 * nearness);
    float rise = floor(ray_at_0.w) - pixel.y;
    vec3 crest = mix(air.rgb, rock.rgb, 0.1 + 0.62 * nearness);
    vec3 foot = mix(crest, horizon.rgb, (0.5 - 0.3 * nearness) * (1.0 - 0.5 * zenith.w));
    float above = height * (0.06 + 0.94 * skyline(draw.w, bearing_at(pixel.x))) - rise;
    fragment = vec4(mix(foot, crest, saturate(rise / (height + 1e-3))), 1) * saturate(above + 0.5);
}
