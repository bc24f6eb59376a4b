// The ground behind the cutaway, for depth only. Its colour is already drawn, but it must also hide the roots under it.

#include "instancing.glsl"

void main() {
    vec2 corner = vec2((corner_index() & 1) * 2 - 1, corner_index() >> 1) * (20.0 * eye_distance);
    vec2 place = vec2(cut_normal.y, -cut_normal.x) * corner.x + cut_normal * (cut_distance - corner.y);
    gl_Position = world_to_clip * vec4(place.x, 0, place.y, 1);
}
