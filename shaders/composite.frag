// Lays another target over this one's tile.
#option SUPERSAMPLED
#option OPAQUE
#define weight draw.w

uniform sampler2D layer;

in vec2 pixel;

out vec4 fragment;  // premultiplied

vec4 layer_at(vec2 offset) { return textureLod(layer, (pixel + offset - tile_corner) / tile_size, 0.0); }

// One bilinear tap would give a single sample over half the weight, and leaves would twinkle in the wind.
void main() {
    const vec2 first = vec2(0.42, 0.2), second = vec2(-0.2, 0.42);
    fragment = SUPERSAMPLED ? layer_at(first) + layer_at(-first) : layer_at(vec2(0));
    if (SUPERSAMPLED && fragment.a == 0.0) discard;  // most of the layer is empty
    if (SUPERSAMPLED) fragment = 0.25 * (fragment + layer_at(second) + layer_at(-second));
    fragment *= weight;
    // Blended as light, a bright sky eats into dark leaves. A painted scene was composed for blending in sRGB.
    if (SUPERSAMPLED && OPAQUE) fragment *= 1.0 + (0.85 - 0.4 * haze_light.a) * (1.0 - fragment.a);
}
