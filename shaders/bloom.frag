// The light that a lens scatters: the picture, averaged over blocks and then blurred.
#option SHRINK

#include "tile.glsl"

out vec4 fragment;

void main() {
    vec4 sum = vec4(0);
    for (int tap = 0; tap < (SHRINK ? 4 : 16); ++tap) {
        vec2 quarter = vec2(tap & 1, tap >> 1 & 1) - 0.5;
        if (SHRINK) {
            sum += layer_at((floor(tile_corner / bloom_block) + gl_FragCoord.xy + 0.5 * quarter) * bloom_block) / 4.0;
        } else {  // taps crowd toward the middle, as a glare does
            vec2 offset = on_disc(tap, 16), origin = floor(tile_corner / bloom_block);
            vec2 block = clamp(origin + gl_FragCoord.xy + 4.5 * offset * length(offset), vec2(0.5), picture_size / bloom_block - 0.5);
            sum += textureLod(layer, (block - origin) / vec2(textureSize(layer, 0)), 0.0) / 16.0;
        }
    }
    fragment = sum;
}
