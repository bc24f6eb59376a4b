// A box is built of stone blocks, and a ball is one weathered stone.
#option SILHOUETTE

#include "lighting.glsl"
#include "shadowing.glsl"

uniform sampler2D bark_map;  // its alpha channel also mottles stone

in vec3 place;
in vec3 local;
in vec3 normal;
flat in vec4 extent;

out vec4 fragment;

float blotches(vec2 at) { return texture(bark_map, at * vec2(1, 0.4)).a; }

// The brightness of a wall at a place that is measured in blocks. Joints fade as they get finer than a pixel.
float masonry(vec2 at) {
    vec2 pixel = fwidth(at);
    float course = floor(at.y);
    at.x += 0.5 * course + 0.3 * fract(0.618 * course * course);
    float variate = fract(sin(dot(floor(at), vec2(1.31, 7.77))) * 437.5);
    vec2 inside = 0.5 - abs(fract(at) - 0.5), joint = vec2(0.018, 0.04);
    vec2 on_joint = clamp((joint - inside) / pixel + 0.5, vec2(0), min(2.0 * joint / pixel, 1.0));
    float seen = smoothstep_between(0.7, 0.2, max(pixel.x, pixel.y));
    return mix(0.92, (0.78 + 0.44 * variate) * (1.0 - 0.55 * max(on_joint.x, on_joint.y)), seen);
}

void main() {
    vec3 facing = normalize(normal), weights = facing * facing, metres = place * metres_per_unit;
    float mottle = dot(weights, vec3(blotches(metres.zy / 2.0), blotches(metres.xz / 2.0), blotches(metres.xy / 2.0)));
    float stain = dot(weights, vec3(blotches(metres.zy / 13.0), blotches(metres.xz / 13.0), blotches(metres.xy / 13.0)));
    vec3 blocks = local / extent.xyz * max(round(extent.xyz * metres_per_unit / vec3(0.8, 0.36, 0.8)), 1.0);
    float built = masonry(weights.x > 0.5 ? blocks.zy : weights.y > 0.5 ? blocks.xz : blocks.xy);
    if (place.y < -table_height && root_depth == 0.0) discard;

    vec3 colour = 0.62 * stone.rgb * (0.55 + 0.9 * mottle) * (0.6 + 0.8 * stain) * mix(built, 0.8, extent.w);
    colour *= mix(vec3(1), vec3(0.55, 0.68, 0.42), smoothstep_between(1.1, 0.0, abs(metres.y) + 2.5 * (stain - 0.5)) * step(0.0, place.y));  // damp
    if (place.y < 0.0) colour = mix(0.6 * colour, 2.0 * soil.rgb, 0.4);
    else colour = mix(colour, vec3(0.85), smoothstep_between(0.0, 0.1, facing.y + 0.4 * mottle - 1.45 + snow_cover) * step(0.01, snow_cover));
    float sun = saturate(dot(facing, toward_sun.xyz)) * sun_at(shadow_place(place, facing));
    fragment = vec4(SILHOUETTE ? ink.rgb : colour * (ambient(facing, 0.9) + sunlight.rgb * sun), 1);
}
