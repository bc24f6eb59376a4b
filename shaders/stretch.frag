// Lays another target over this one: the small sky over the whole picture, or an overlay or the plants' samples over
// their tile. The texture filter averages each pixel's four samples.

uniform sampler2D layer;

in vec2 pixel;

out vec4 fragment;  // premultiplied

void main() { fragment = texture(layer, draw.w > 0.0 ? pixel / picture.xy : (pixel - tile.xy) / tile.zw); }
