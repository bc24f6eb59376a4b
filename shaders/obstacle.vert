// A cube with a grid on each face. For a ball, the vertices are projected onto the sphere.

#include "instancing.glsl"

uniform usampler2D instances;  // 256 records a row

out vec3 place;
out vec3 local;  // the position relative to the box's lowest corner
out vec3 normal;
flat out vec4 extent;  // xyz: size; w: 1 for a ball

const int grid = 8;

void main() {
    int quad = item_index() % (grid * grid), face = item_index() / (grid * grid) % 6, index = item_index() / (6 * grid * grid);
    ivec2 record = ivec2((index & 255) * 2, index >> 8);
    vec4 centre = uintBitsToFloat(texelFetch(instances, record, 0));
    vec3 reach = uintBitsToFloat(texelFetch(instances, record + ivec2(1, 0), 0)).xyz;

    vec3 axis = vec3(face / 2 == 0, face / 2 == 1, face / 2 == 2);
    vec2 corner = vec2(quad % grid + (corner_index() & 1), quad / grid + (corner_index() >> 1)) * (2.0 / float(grid)) - 1.0;
    if (centre.w > 0.0) corner = tan(corner * (pi / 4.0));  // equal angles, so that the quads are of similar size
    normal = axis * ((face & 1) == 0 ? 1.0 : -1.0);
    vec3 unit = normal + axis.yzx * corner.x + axis.zxy * corner.y;
    if (centre.w > 0.0) {
        unit = normalize(unit);
        normal = unit / reach * reach.x;
    }
    place = centre.xyz + unit * reach;
    local = (unit + 1.0) * reach;
    extent = vec4(2.0 * reach, centre.w);
    gl_Position = world_to_clip * vec4(place, 1);
}
