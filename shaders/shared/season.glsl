// A leaf's year. `year` is season.time, and `late`, from 0 to 1, is how far behind its neighbours a leaf is.

PURE float smoothstep01(float x) {
    float t = clamp(x, 0.0f, 1.0f);
    return t * t * (3.0f - 2.0f * t);
}

// How far a leaf or flower has opened, unclamped: 0 at bud break and 1 when fully open. A bud that flowers comes into
// leaf later.
PURE float unfolding(float year, float late, bool is_flower, bool flowers) {
    return is_flower ? (year - 0.03f - 0.04f * late) / 0.07f : (year - (flowers ? 0.18f + 0.06f * late : 0.03f + 0.12f * late)) / 0.12f;
}

// The progress of its fall, unclamped: 0 when it detaches and 1 when it lands.
PURE float time_past_fall(float year, float late, bool is_flower) {
    return (year - (is_flower ? 0.14f + 0.16f * late : 0.76f + 0.19f * late)) / 0.03f;
}

// The size, unclamped, of a leaf that shrinks away instead of falling. Most do, because animating every fall would look
// like a blizzard.
PURE float remaining(float year, float late, bool is_flower) {
    return 1.0f - 3.0f * time_past_fall(year, late, is_flower);
}

// The share of the summer's leaf area that is out.
PURE float leaf_cover(float year) { return smoothstep01((year - 0.03f) / 0.23f) * smoothstep01((0.95f - year) / 0.19f); }

// In sRGB. `tint` runs from -1 to 1.
PURE vec3 leaf_colour(vec3 summer, vec3 autumn, float year, float late, float tint) {
    vec3 green = summer * (1.0f + vec3(0.17f, 0.06f, -0.05f) * tint);
    green = mix(green, green * vec3(1.45f, 1.25f, 0.9f) + 0.05f, smoothstep01((0.38f - year) / 0.23f));
    vec3 turned = autumn * vec3(1, 1.0f + 0.36f * tint, 1);
    float turn = year - 0.52f - 0.08f * late;
    return mix(mix(green, turned, smoothstep01(turn / 0.1f)), turned * vec3(0.8f, 0.66f, 0.7f),
               smoothstep01((turn - 0.16f) / 0.2f));
}
