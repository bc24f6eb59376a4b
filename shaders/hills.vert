// The land's polar grid, in strips that run outward. See src/scenery/countryside.hpp.
#option STRIDE 0  // between the bearings that are drawn
#define first_bearing draw.w

#include "atmosphere.glsl"
#include "far_depth.glsl"
#include "instancing.glsl"

uniform sampler2D relief;

out vec3 metres;
out vec3 slope;  // in x and z; and how far it stands out
out vec4 haze;

const float farthest_land = 14000.0;

void main() {
    const int rings_a_strip = CORNERS / 2 - 1;
    ivec2 grid = textureSize(relief, 0);
    int strips = (grid.y - 1) / rings_a_strip, bearing = (int(first_bearing) + item_index() / strips + (corner_index() & 1)) * STRIDE;
    int ring = item_index() % strips * rings_a_strip + (corner_index() >> 1);
    vec4 texel = texelFetch(relief, ivec2((bearing + 4 * grid.x) % grid.x, ring), 0);
    float angle = 2.0 * pi * float(bearing) / float(grid.x), radius = level_radius * pow(farthest_land / level_radius, float(ring) / float(grid.y - 1));
    metres = vec3(radius * sin(angle), texel.x, radius * cos(angle));
    slope = texel.yzw;
    haze = aerial_perspective(metres);
    gl_Position = far_clip(metres);
}
