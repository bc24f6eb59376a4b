// Unpacks the records of src/plant/instances.hpp.

struct AnchorTexels {
    uvec4 before, after, sway;
};

struct StrokeTexels {
    AnchorTexels a, b;
    uvec4 surface;  // two colours, ring a
    uvec4 traits;   // ring b; light and fade; profile and kind, rank, foot
};

struct SprayTexels {
    AnchorTexels stalk;
    uvec4 axis;     // and colour
    uvec4 side;     // and lateness, tint, flowers, variant
    uvec4 outward;  // and light, rank, kind, phase
};

PURE vec4 unpack_bytes(uint bits) {
    return vec4(int(bits & 255u), int(bits >> 8 & 255u), int(bits >> 16 & 255u), int(bits >> 24)) * (1.0f / 255.0f);
}

PURE float signed_bits(uint bits, int first, int count) {
    return float(int(bits << (32 - first - count)) >> (32 - count));
}

PURE int profile_of(StrokeTexels stroke) { return int(stroke.traits.w & 15u); }
PURE int kind_of(StrokeTexels stroke) { return int(stroke.traits.w >> 4 & 15u); }
PURE int kind_of(SprayTexels spray) { return int(spray.outward.w >> 16 & 15u); }
PURE float grain_of(AnchorTexels anchor) { return float(int(anchor.sway.w >> 16)) / 256.0f; }

PURE float grain_gained(StrokeTexels stroke) {
    return float(int(((stroke.b.sway.w >> 16) - (stroke.a.sway.w >> 16)) & 65535u)) / 256.0f;
}

// The numbers are the values of Profile in src/plant/instances.hpp.
PURE bool is_bark(int profile) { return profile == 0; }
PURE bool is_spike(int profile) { return profile == 2; }
PURE bool is_fruit(int profile) { return profile == 3; }
PURE bool is_round(int profile) { return profile <= 3; }
PURE bool is_blade(int profile) { return profile >= 4 && profile <= 6; }
PURE bool is_needles(int profile) { return profile == 7; }
PURE bool is_blossom(int profile) { return profile == 8; }

PURE vec3 ring_tangent(uint first, uint second) {
    return vec3(signed_bits(first, 0, 16), signed_bits(first, 16, 16), signed_bits(second, 0, 16)) * (1.0f / 32767.0f);
}

// The direction from which a ring's roll is measured.
PURE vec3 ring_side(vec3 tangent) {
    return normalize(abs(tangent.z) < 0.9f ? vec3(tangent.y, -tangent.x, 0) : vec3(0, tangent.z, -tangent.y));
}
