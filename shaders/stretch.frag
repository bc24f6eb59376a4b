// Lays another target over this one: the small sky over the whole picture, or an overlay or the plants' samples over
// their tile. The texture filter averages each pixel's four samples.
#define covers_picture draw.w

uniform sampler2D layer;

in vec2 pixel;

out vec4 fragment;  // premultiplied

void main() { fragment = texture(layer, covers_picture > 0.0 ? pixel / picture_size : (pixel - tile_corner) / tile_size); }
