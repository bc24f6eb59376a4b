// Reads a plant's instances, and poses them.
#option SHADOW_PASS 0  // drawing into the shadow map
#option WIND
#option LEAVES  // strokes may be leaves or fruit

#include "instancing.glsl"
#include "instances.glsl"
#include "season.glsl"
#include "wind.glsl"
#include "leaf.glsl"
#include "pose.glsl"
#include "screen_line.glsl"

uniform usampler2D instances;  // 256 records a row

uvec4 texel(int size, int offset) {
    int index = item_index();
    return texelFetch(instances, ivec2((index & 255) * size + offset, index >> 8), 0);
}

AnchorTexels anchor_at(int size, int offset) {
    return AnchorTexels(texel(size, offset), texel(size, offset + 1), texel(size, offset + 2));
}

StrokeTexels this_stroke() { return StrokeTexels(anchor_at(8, 0), anchor_at(8, 3), texel(8, 6), texel(8, 7)); }
SprayTexels this_spray() { return SprayTexels(anchor_at(6, 0), texel(6, 3), texel(6, 4), texel(6, 5)); }

// Sky visibility for the season. It was baked in full leaf, and a bare crown hides less of the sky.
float sky_seen(float in_leaf, int kind) { return mix(1.0, in_leaf, 0.35 + 0.65 * leaf_cover(kinds[kind].leaf_year)); }

// Aerial perspective: the light that is scattered in (rgb) and the transmittance (a). forest.haze is a share of the
// colour that is shown, and takes less of the light.
vec4 haze_on(vec3 place) {
    float haze = haze_at(place.xz * per_forest_spread);
    float clear = (1.0 - haze * (0.2 + 0.8 * haze) * (1.0 - 0.6 * haze_light.a)) * exp(-mist_depth(metres_per_unit * distance(place, eye.xyz)));
    return vec4(mix(displayed(air.rgb), haze_light.rgb, haze_light.a) * (1.0 - clear), clear);
}
