// Stretches the painted sky's low-resolution map over the picture.

uniform sampler2D layer;

in vec2 pixel;

out vec4 fragment;

void main() { fragment = vec4(displayed(texture(layer, pixel / picture_size).rgb), 1); }
