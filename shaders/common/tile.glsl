uniform sampler2D layer;  // of the tile's shape

// A tile may reach past the picture, and must not show what is there.
vec2 on_tile(vec2 point) { return (clamp(point, vec2(0.5), picture_size - 0.5) - tile_corner) / tile_size; }

vec4 layer_at(vec2 point) { return textureLod(layer, on_tile(point), 0.0); }

// Interleaved gradient noise (Jimenez 2014), from 0 to 1.
float dither(vec2 point) { return fract(52.9829189 * fract(dot(floor(point), vec2(0.06711056, 0.00583715)))); }

// One of `count` points that cover the unit disc evenly.
vec2 on_disc(int number, int count) {
    float angle = 2.39996 * float(number);
    return sqrt((float(number) + 0.5) / float(count)) * vec2(cos(angle), sin(angle));
}
