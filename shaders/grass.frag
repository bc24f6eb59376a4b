#include "shadowing.glsl"

uniform sampler2D tuft;

in vec2 on_tuft;
in vec3 in_shadow_map;
in vec3 lit;
in vec3 shaded;

out vec4 fragment;  // premultiplied

void main() {
    vec4 texel = texture(tuft, on_tuft);
    if (SILHOUETTE) {
        fragment = vec4(lit, 1) * texel.a;
    } else {
        if (texel.a < 0.5) discard;
        fragment = vec4(mix(shaded, lit, sun_at(in_shadow_map)) * (0.88 + 0.24 * texel.g), 1);
    }
}
