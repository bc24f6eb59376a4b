in vec3 on_star;
flat in vec4 paint;

out vec4 fragment;  // premultiplied

void main() { fragment = paint * clamp(on_star.z + 0.5 - length(on_star.xy), 0.0, min(2.0 * on_star.z, 1.0)); }
