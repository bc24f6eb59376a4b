// One quad across the picture, from the column draw.x on, between the rows draw.y and draw.z.

out vec2 pixel;

void main() {
    vec4 area = WHOLE_PICTURE ? vec4(0, 0, picture.xy) : tile;
    pixel = vec2((gl_VertexID & 1) == 0 ? draw.x : area.x + area.z, gl_VertexID < 2 ? draw.y : draw.z);
    vec2 shown = MIRRORED ? vec2(pixel.x, 2.0 * ray_at_0.w - pixel.y) : pixel;
    gl_Position = vec4((shown - area.xy) / area.zw * 2.0 - 1.0, 0, 1);
}
