// One quad over an area of the picture.

uniform vec4 tile;
uniform vec4 area;

noperspective out vec2 place;

void main() {
    place = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    gl_Position = vec4((area.xy + place * area.zw - tile.xy) / tile.zw * 2.0 - 1.0, 0, 1);
}
