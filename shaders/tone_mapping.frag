// The last step of a lit picture: bloom, exposure, vignetting, the film's curve and dither.
#option OPAQUE
#option BLOOM
#option CLIPPED  // the light was cut off at 1, which the curve would leave grey
#option FILM  // a painted scene has only the curve's shoulder, so that it keeps its colours

#include "tile.glsl"

uniform sampler2D bloom;

in vec2 pixel;

out vec4 fragment;  // premultiplied

void main() {
    vec4 texel = max(texelFetch(layer, ivec2(gl_FragCoord.xy), 0), 0.0);
    float alpha = OPAQUE ? 1.0 : min(texel.a, 1.0);
    vec3 light = OPAQUE ? texel.rgb : texel.rgb / (alpha + 1e-6);
    if (CLIPPED) light *= 1.0 + pow(light + 1e-6, vec3(24));  // steep, so that a blue sky keeps its hue
    if (BLOOM) {
        vec2 block = pixel / bloom_block - floor(tile_corner / bloom_block);
        light = mix(light, textureLod(bloom, block / vec2(textureSize(bloom, 0)), 0.0).rgb, 0.035);
    }
    vec2 off_axis = pixel / picture_size - 0.5;
    light *= exposure * (FILM ? 1.05 - 0.4 * dot(off_axis, off_axis) : 1.0);
    if (FILM) light *= 1.13 * (light + 0.012) / (light + 0.035);  // the toe, which deepens shadows
    vec3 colour = max(tone_map(light), 0.0);
    fragment = vec4(FILM ? colour + (dither(pixel) - 0.5) / 255.0 : colour, 1) * alpha;
}
