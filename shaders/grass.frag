#option SILHOUETTE
#option FLOWERS
#include "shadowing.glsl"

uniform sampler2D tuft;

in vec2 on_tuft;
in vec3 in_shadow_map;
in vec3 lit;
flat in vec4 blooms;

out vec4 fragment;  // premultiplied

void main() {
    vec4 texel = texture(tuft, on_tuft);
    if (SILHOUETTE) {
        fragment = vec4(lit, 1) * texel.a;
    } else {
        vec4 offsets = (blooms - on_tuft.xyxy) * vec4(2, 1.3, 2, 1.3);
        bool petal = FLOWERS && min(length(offsets.xy), length(offsets.zw)) < 0.11;
        if (texel.a < 0.5 && !petal) discard;
        float sun = sun_at(in_shadow_map);
        fragment = vec4((petal ? displayed(0.93 * flower.rgb) : lit * (0.76 + 0.5 * texel.g)) * (1.0 - ground_shade.rgb * (1.0 - sun)), 1);
    }
}
