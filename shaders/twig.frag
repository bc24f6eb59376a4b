// A line thinner than a pixel fades instead of breaking up.

in vec4 paint;
in vec2 across;

out vec4 fragment;  // premultiplied

void main() {
    float alpha = paint.a * clamp(across.y + 0.5 - abs(across.x), 0.0, min(2.0 * across.y, 1.0));
    fragment = vec4(paint.rgb * alpha, alpha);
}
