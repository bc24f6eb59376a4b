// One quad across the picture, from the column left_column on, between the rows top_row and bottom_row.
#option WHOLE_PICTURE  // the target is not a tile
#option MIRRORED  // reflected about the horizon, for the pond
#define left_column draw.x
#define top_row draw.y
#define bottom_row draw.z

out vec2 pixel;

void main() {
    vec4 area = WHOLE_PICTURE ? vec4(0, 0, picture_size) : vec4(tile_corner, tile_size);
    pixel = vec2((gl_VertexID & 1) == 0 ? left_column : area.x + area.z, gl_VertexID < 2 ? top_row : bottom_row);
    vec2 shown = MIRRORED ? vec2(pixel.x, 2.0 * horizon_row - pixel.y) : pixel;
    gl_Position = vec4((shown - area.xy) / area.zw * 2.0 - 1.0, 0, 1);
}
