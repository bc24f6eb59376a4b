// Paints the share of each pixel that a mark covers. A software renderer runs both sides of every branch, so each
// feature is compiled in only for the pictures that use it.

uniform vec4 sunlight;
uniform vec4 ink;  // and the width of its line, in pixels

noperspective in vec4 place;
noperspective in vec4 paint;
flat in vec4 extent;
#if LEAVES
flat in vec4 outline;  // LeafOutline of src/shape/stroke.hpp
#endif
#if LIT || INKED
noperspective in vec3 light;
#endif

out vec4 fragment;  // premultiplied

float saturate(float x) { return clamp(x, 0.0, 1.0); }
float zigzag(float x) { return abs(fract(x) * 2.0 - 1.0); }

// 0 in a furrow and 1 on a ridge; `round_it` runs from -1 to 1 across the limb.
float ridges(float round_it) {
    float weave = zigzag(place.z + 1.3 * round_it) + 0.6 * zigzag(2.0 * place.z - 2.9 * round_it);
    return zigzag(round_it * (2.6 + round_it * round_it) + 0.55 * weave);
}

void main() {
    float along = saturate(place.x);
    float beyond = abs(place.x - along) * extent.x;
    float radius = mix(extent.y, extent.z, along);
    float from_axis = length(vec2(beyond, place.y));
    vec3 colour = paint.rgb;
    float alpha = paint.a;

#if LEAVES
    float bulge = 4.0 * along * (1.0 - along);
    bulge *= (1.0 + outline.y * (1.0 - bulge)) * (1.0 + outline.z * (1.0 - 2.0 * along));
    radius *= mix(1.0, bulge * (1.0 - outline.w * zigzag(3.5 * along)), outline.x);
#if LIT
    colour *= 1.0 + outline.x * clamp(0.08 * place.y, -0.07, 0.07);  // folded along the midrib
#endif
#endif

#if BLOSSOMS
    if (extent.w == BLOSSOM) {
        float sine = place.y / max(from_axis, 1e-3), square = sine * sine;
        float five_times = sine * (5.0 + square * (16.0 * square - 20.0));
        radius *= 0.5 + 0.5 * sqrt(saturate(0.5 + 0.5 * five_times));
#if !INKED
        colour *= mix(vec3(0.92, 0.68, 0.7), vec3(1), saturate(2.2 * from_axis / extent.y));
#endif
    }
#endif

    float inside = radius + 0.5 - from_axis;

#if SPRAYS
    if (extent.w == NEEDLES) {
        // Needles slant forward from the twig and thin out toward their points. Too fine to see, they become a haze.
        float spacing = 0.55 * extent.y + 1e-3;
        float share = 1.0 - 0.7 * saturate(from_axis / (radius + 1e-3));
        float comb = zigzag((place.x * extent.x - 1.2 * abs(place.y)) / spacing);
        alpha *= mix(share, saturate((share - comb) * 0.5 * spacing + 0.5), saturate(spacing - 1.2));
    }
#endif

#if LIT || INKED
    float round_it = clamp(place.y / (radius + 1e-3), -1.0, 1.0);
    float facing = sqrt(1.0 - 0.96 * round_it * round_it);
    float sun = saturate(light.x * round_it + light.y * facing + 0.12 * (abs(light.x) + abs(light.y)));
    float ridge = ridges(round_it);
#endif
#if LIT
    float furrow = place.w * saturate(0.25 * radius - 0.4) * (saturate(2.4 * ridge) - 0.8);
    colour *= mix(vec3(1), (0.5 + 0.32 * facing + 0.85 * sun * sunlight.rgb) * (1.0 + 0.7 * furrow), light.z);
#endif
#if INKED
    float line = saturate(ink.w + 1.0 - inside);
    float hatching = saturate((0.75 - 0.9 * sun - 0.2 * facing - ridge) * 0.25 * radius + 0.5);
    colour = mix(colour, ink.rgb, max(line, light.z * hatching));
#endif

    // A mark thinner or shorter than a pixel cannot fill one: it fades instead of breaking up.
    float most = min(2.0 * radius, 1.0) * saturate(max(radius + 0.5 - beyond, 1.0 - 16.0 * beyond));
    alpha *= clamp(inside, 0.0, most);
    fragment = vec4(min(colour, 1.0) * alpha, alpha);
}
