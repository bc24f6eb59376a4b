// Composites another target over this one: the low-resolution sky over the whole picture, or the overlay or the
// supersampled plants over their tile. For the last, bilinear filtering averages each pixel's 2x2 samples.
#define covers_picture draw.w

uniform sampler2D layer;

in vec2 pixel;

out vec4 fragment;  // premultiplied

void main() { fragment = texture(layer, covers_picture > 0.0 ? pixel / picture_size : (pixel - tile_corner) / tile_size); }
