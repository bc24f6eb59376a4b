#option SNOW
#option USER_IMAGE
#option MOSS
#define first_layer draw.w
#include "lighting.glsl"
#include "shadowing.glsl"

uniform sampler2D bark_map;
uniform sampler2DArray bark_images;  // from the layer first_layer on: relief, and tints

in vec3 place;
in vec4 normal;
in vec4 onward;
in vec4 paint;
in vec2 on_bark;
flat in vec4 surface;
flat in vec4 haze;
flat in float moss;

out vec4 fragment;  // premultiplied

vec4 bark_texel(float repeats, float layer) {
    vec2 scale = vec2(repeats, 1), across = 0.6 * dFdx(on_bark) * scale, down = 0.6 * dFdy(on_bark) * scale;
    return USER_IMAGE ? textureGrad(bark_images, vec3(on_bark * scale, first_layer + layer), across, down)
                    : textureGrad(bark_map, on_bark * scale, across, down);
}

// The texture must repeat a whole number of times round the limb, so the two nearest powers of two are cross-faded as
// the limb thickens. A coarse tube takes the nearest, since it is too thin to show the jump.
vec4 bark_texel(float layer) {
    float octave = clamp(log2(onward.w + 1e-9) + 0.3, 0.0, 6.0), repeats = exp2(floor(octave));
    if (CORNERS < 20) return bark_texel(exp2(round(octave)), layer);
    return mix(bark_texel(repeats, layer), bark_texel(2.0 * repeats, layer), smoothstep(0.35, 0.65, fract(octave)));
}

// Moss takes the upper sides of old limbs and the foot of the trunk, away from the sun. Lichen spots the ridges elsewhere.
vec3 overgrown(vec3 colour, vec3 facing, vec4 bark) {
    vec3 metres = place * metres_per_unit;
    float girth = onward.w * moss, patches = texture(bark_map, vec2(metres.x + 0.8 * metres.z, 0.5 * metres.y - 0.3 * metres.z) * 0.45).a;
    float damp = 0.3 * facing.y + 0.3 * smoothstep_between(1.2, 0.0, metres.y) + 0.15 * (1.0 - normal.w) + 0.06 * facing.x;
    float mossy = smoothstep_between(0.75, 0.95, patches + damp + 0.25 * (bark.r - 0.5)) * saturate(3.0 * girth);
    float lichen = smoothstep_between(0.53, 0.66, 0.6 * (1.0 - patches) + 0.45 * bark.a) * smoothstep_between(0.45, 0.75, bark.r) * saturate(2.0 * girth);
    return mix(mix(colour, vec3(0.22, 0.22, 0.13), 0.5 * lichen), vec3(0.055, 0.085, 0.018) * (0.5 + bark.r), 0.85 * mossy);
}

void main() {
    vec3 smooth_normal = normalize(normal.xyz);
    vec4 bark = bark_texel(0.0);
    float furrows = surface.x * mix(0.45, 1.0, saturate(onward.w));  // young wood is smoother
    vec2 slope = (bark.gb - 0.5) * (4.6 * furrows);
    vec3 facing = normalize(smooth_normal - cross(onward.xyz, smooth_normal) * slope.x - onward.xyz * slope.y);
    float hollow = max(1.0 + furrows * 1.7 * (bark.r - 0.56), 0.12);

    float scar = surface.y > 0.0 ? smoothstep_between(-0.025, 0.025, bark.a - 0.72 + 0.22 * surface.y) : 0.0;
    vec3 colour = mix(paint.rgb * hollow * (0.8 + 0.4 * bark.a), vec3(0.022, 0.019, 0.016), 0.9 * scar);
    if (USER_IMAGE) colour = paint.rgb * mix(vec3(1), tint_of(bark_texel(1.0)), surface.z);
    if (MOSS) colour = overgrown(colour, smooth_normal, bark);
    if (SNOW && place.y > 0.0) colour = mix(colour, vec3(0.85), smoothstep_between(0.0, 0.1, smooth_normal.y + 0.5 * bark.a - 1.3 + 0.75 * snow_cover - 0.5 * abs(onward.y) + snow_cover * smoothstep_between(0.22, 0.04, place.y * metres_per_unit)));
    float sun = saturate(dot(facing, toward_sun.xyz)) * saturate(4.0 * dot(smooth_normal, toward_sun.xyz) + 0.3);
    sun = (sun + 0.18 * surface.w) * sun_at(shadow_place(place, smooth_normal));
    vec3 light = ambient_on_wood(facing, normal.w) + sunlight.rgb * sun;
    fragment = vec4(colour * light * haze.a + haze.rgb, 1) * paint.a;
}
