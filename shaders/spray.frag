// The atlas's red channel holds a random number for each leaf, which gives it its own tilt, colour and timing in the
// season.
#option SHADOW_PASS 0
#option FLOWERS
#option LITTER
#option SNOW
#option CHANGING  // leaves are opening or falling
#option USER_IMAGE
#option COARSE

#if !SHADOW_PASS
#include "shadowing.glsl"
#endif

uniform sampler2DArray atlas, leaf_tints;

in vec3 on_atlas;
in vec3 in_shadow_map;
flat in vec4 sizes;
flat in vec4 sun_on_card;
flat in vec4 first_colour;
flat in vec4 last_colour;
flat in vec4 sky;
flat in vec4 veil;
flat in vec4 glint;
flat in vec2 snow;

out vec4 fragment;

void main() {
    // Drivers may estimate the mip level as they like, and with it they would choose which leaves show.
    vec2 texels = on_atlas.xy * vec2(textureSize(atlas, 0).xy), across = dFdx(texels), up = dFdy(texels);
    float level = 0.5 * log2(max(dot(across, across), dot(up, up)) + 1e-9);
    vec4 texel = textureLod(atlas, on_atlas, level + (SHADOW_PASS == 1 ? 1.0 : leaf_mip_bias));
    vec3 tint = USER_IMAGE ? tint_of(texture(leaf_tints, on_atlas)) : vec3(1);
    float random = texel.r, tone = 1.6 * texel.g;
    // Snow bridges the gaps in the middle of the card.
    bool snowy = SNOW && distance(on_atlas.xy, vec2(0.5, 0.42)) < snow.x * (0.25 + 0.09 * textureLod(atlas, on_atlas, 5.0).a);
    if ((snowy ? 1.0 : texel.a) < (SHADOW_PASS == 1 ? 0.5 : sky.a) || (LITTER && tone < 0.3)) discard;
    if (CHANGING && texel.b > min(mix(sizes.x, sizes.y, random), mix(sizes.z, sizes.w, random))) discard;

#if !SHADOW_PASS
    vec2 tilt = vec2(zigzag(2.0 * random + 0.2), zigzag(3.0 * random)) - 0.5;
    if (!COARSE) tilt += vec2(2.2 * (tone - 0.97), 0.7 * (texel.b - 0.45));  // it is folded at its midrib, and curls toward its edge
    tilt.x += last_colour.a * (zigzag(first_colour.a + random) - 0.5);
    float cosine = sun_on_card.x + 1.8 * dot(tilt, sun_on_card.yz);
    float blade = saturate(3.0 * tone - 0.6);  // 0 on the twig
    vec3 colour = mix(vec3(0.06, 0.04, 0.025), mix(first_colour.rgb, last_colour.rgb, random) * tint * (tone * tone * (0.86 + 0.6 * tilt.y)), blade);

    // Transmitted light is yellower than reflected light, and a leaf that faces the right way glints.
    float reflected = clamp(0.95 * cosine + 0.14, 0.0, 1.15), passed = clamp(0.4 - 0.8 * cosine, 0.0, 1.0) * sun_on_card.w * blade;
    float facing = saturate((glint.x + 1.5 * dot(tilt, glint.yz)) * inversesqrt(1.0 + 2.25 * dot(tilt, tilt)));
    float highlight = COARSE ? 0.0 : facing / (14.0 - 13.0 * facing);  // Schlick's form of a power
    vec3 sunlit = FLOWERS ? colour * (0.42 * (reflected + passed))
                          : colour * (vec3(1.05, 0.97, 0.85) * reflected + vec3(1.25, 1.1, 0.35) * passed) + highlight * highlight * glint.w * blade;
    float sun = COARSE ? in_shadow_map.x : sun_at(in_shadow_map);
    vec3 light = snowy ? 0.5 * (sky.rgb + skylight.rgb * vec3(0.6, 0.7, 0.95)) + sunlight.rgb * (snow.y * (0.1 + 0.4 * sun))
                       : colour * sky.rgb + sunlit * sunlight.rgb * sun;
    fragment = vec4((snowy ? light * veil.a : light) + veil.rgb, 1);
#endif
}
