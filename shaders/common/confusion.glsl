#include "terrain.glsl"
#include "tile.glsl"

uniform sampler2D scene_depths;

// The radius of the circle of confusion, in pixels: blur_radius × |1 - focus / depth|.
// Where no plant has left a depth, there is the ground or the sky.
float confusion_at(vec2 point) {
    float nearness = (1.0 - textureLod(scene_depths, on_tile(point), 0.0).r) / near_depth;
    if (nearness <= 0.0) nearness = 1.0 / ground_under(point).w;
    return blur_radius * min(abs(1.0 - eye_distance * nearness), 1.0);
}
