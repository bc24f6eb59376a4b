// The table, as nine boxes of six faces.

#include "instancing.glsl"

out vec3 place;
flat out vec3 normal;
flat out vec3 grain;  // the direction of its fibres

void main() {
    int box = item_index() / 6, face = item_index() % 6;
    float plank = 0.07 * table_half_size.x, leg = 0.055 * table_half_size.x;
    vec2 frame = table_half_size - 2.6 * leg, side = vec2(box & 1, box >> 1 & 1) * 2.0 - 1.0;
    vec3 middle = vec3(0, -plank / 2.0, 0), reach = vec3(table_half_size.x, plank / 2.0, table_half_size.y);
    if (box < 4) {
        middle = vec3(frame * side, -(table_height + plank) / 2.0).xzy;
        reach = vec3(leg, (table_height - plank) / 2.0, leg);
    } else if (box < 8) {  // the rails under the top
        vec2 across = side.y > 0.0 ? vec2(1, 0) : vec2(0, 1);
        middle = vec3(frame * across * side.x, -2.0 * plank).xzy;
        reach = vec3(mix(frame, vec2(0.5 * leg), across), plank).xzy;
    }
    vec3 axis = vec3(face / 2 == 0, face / 2 == 1, face / 2 == 2);
    vec2 corner = vec2(corner_index() & 1, corner_index() >> 1) * 2.0 - 1.0;
    normal = axis * ((face & 1) == 0 ? 1.0 : -1.0);
    grain = box < 4 ? vec3(0, 1, 0) : reach.x > reach.z ? vec3(1, 0, 0) : vec3(0, 0, 1);
    place = middle + reach * (normal + axis.yzx * corner.x + axis.zxy * corner.y);
    gl_Position = world_to_clip * vec4(place, 1);
}
