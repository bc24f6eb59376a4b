// Gathers each pixel's circle of confusion.
#option TAPS 0

#include "confusion.glsl"

in vec2 pixel;

out vec4 fragment;  // premultiplied

void main() {
    float radius = confusion_at(pixel), weights = 0.5;
    vec4 sum = 0.5 * layer_at(pixel);
    for (int tap = 0; tap < TAPS; ++tap) {
        vec2 offset = radius * on_disc(tap, TAPS);
        float weight = saturate(confusion_at(pixel + offset) - length(offset) + 1.0);  // what is sharp does not spread
        sum += weight * layer_at(pixel + offset);
        weights += weight;
    }
    fragment = sum / weights;
}
