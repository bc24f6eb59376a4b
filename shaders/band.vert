// A strip between two jagged edges.

uniform vec4 tile;

layout(location = 0) in vec4 corner;  // x and y; the rows of the band's top and bottom in this column

noperspective out vec3 rows;  // of the pixel, the top and the bottom

void main() {
    rows = corner.yzw;
    gl_Position = vec4((corner.xy - tile.xy) / tile.zw * 2.0 - 1.0, 0, 1);
}
