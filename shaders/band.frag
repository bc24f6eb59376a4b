uniform vec4 upper;  // a colour, and the row at which the gradient has it
uniform vec4 lower;

noperspective in vec3 rows;

out vec4 fragment;  // premultiplied

void main() {
    float alpha = clamp(min(rows.x - rows.y, rows.z - rows.x) + 0.5, 0.0, 1.0);
    vec3 colour = mix(upper.rgb, lower.rgb, clamp((rows.x - upper.w) / (lower.w - upper.w), 0.0, 1.0));
    fragment = vec4(colour * alpha, alpha);
}
