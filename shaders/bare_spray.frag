uniform sampler2DArray atlas;

in vec3 on_atlas;
flat in vec4 paint;

out vec4 fragment;  // premultiplied

void main() { fragment = vec4(paint.rgb, 1) * saturate(paint.a * texture(atlas, on_atlas).a); }
