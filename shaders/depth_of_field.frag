// Gathers each pixel's circle of confusion, whose radius is blur_radius × |1 - focus / depth|.
#option TAPS 0

#include "terrain.glsl"
#include "tile.glsl"

uniform sampler2D scene_depths;

in vec2 pixel;

out vec4 fragment;  // premultiplied

// Where no plant has left a depth, there is the ground or the sky.
float confusion_at(vec2 point) {
    float nearness = (1.0 - textureLod(scene_depths, on_tile(point), 0.0).r) / near_depth;
    if (nearness <= 0.0) nearness = 1.0 / ground_under(point).w;
    return blur_radius * min(abs(1.0 - eye_distance * nearness), 1.0);
}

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
