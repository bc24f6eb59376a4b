// Lays a blur that was gathered at half the resolution over all that is out of focus.
#include "confusion.glsl"

uniform sampler2D blurred;

in vec2 pixel;

out vec4 fragment;  // premultiplied

void main() {
    vec4 sharp = texelFetch(layer, ivec2(gl_FragCoord.xy), 0);
    fragment = mix(sharp, textureLod(blurred, on_tile(pixel), 0.0), smoothstep_between(0.5, 2.0, confusion_at(pixel)));
}
