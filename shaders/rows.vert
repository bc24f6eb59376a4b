// One quad across the picture, between the rows draw.y and draw.z.

out vec2 pixel;

void main() {
    vec4 area = WHOLE_PICTURE ? vec4(0, 0, picture.xy) : tile;
    pixel = vec2(area.x + area.z * float(gl_VertexID & 1), gl_VertexID < 2 ? draw.y : draw.z);
    gl_Position = vec4((pixel - area.xy) / area.zw * 2.0 - 1.0, 0, 1);
}
