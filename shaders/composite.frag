// Lays another target over this one's tile. If that is supersampled, bilinear filtering averages its samples.
#define weight draw.w

uniform sampler2D layer;

in vec2 pixel;

out vec4 fragment;  // premultiplied

void main() { fragment = weight * texture(layer, (pixel - tile_corner) / tile_size); }
