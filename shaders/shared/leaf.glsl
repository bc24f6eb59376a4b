// One leaf on its own: its outline as a stroke, and its fall.

struct Leaf {
    vec3 stalk, direction;
    float span;
    float opacity;
};

// The parameters of leaf_width for a profile: roundness (x), skew toward the stalk (y) and depth of the lobes (z).
PURE vec3 leaf_curve(int profile) {
    return profile == 4 ? vec3(0.55f, 0.25f, 0) : profile == 5 ? vec3(0.9f, -0.2f, 0.42f) : vec3(0.1f, 0.2f, 0);
}

// The blade's half-width at `along` (0 to 1), in stroke radii: the parabola 4 t (1 - t), reshaped by `curve`.
PURE float leaf_width(vec3 curve, float along) {
    float bulge = 4.0f * along * (1.0f - along);
    bulge *= (1.0f + curve.x * (1.0f - bulge)) * (1.0f + curve.y * (1.0f - 2.0f * along));
    return bulge * (1.0f - curve.z * abs(fract(3.5f * along) * 2.0f - 1.0f));
}

// Poses a falling leaf. `past` is time_past_fall, `resting` is the stalk's position without wind, and `random` holds
// the last four bytes of LeafRandoms.
Leaf falling(Leaf leaf, vec3 resting, float past, float year, bool is_flower, vec4 random) READS_UNIFORMS {
    float progress = min(past, 1.0f);
    if (past >= 1.0f) {
        leaf.opacity = is_flower ? 0.0f : fallen_things_lie * smoothstep01((1.0f - year) / 0.04f);
    } else if (season_is_still > 0.0f) {  // the season stands still, so the same leaves fall again and again
        progress = fract(falling_cycle + random.x);
        leaf.opacity = smoothstep01(progress / 0.08f) * smoothstep01((1.0f - progress) / 0.08f);
    }
    vec3 from = mix(leaf.stalk, resting, progress);
    vec4 swing = wave(3.5f * progress + random.w + vec4(0, 0.25f, 0, 0));
    vec3 drift = vec3(random.y - 0.4f, 0, random.z - 0.5f) * (0.7f * from.y) + vec3(swing.x, 0, swing.y) * (1.5f * leaf.span);
    leaf.stalk = from + (drift - vec3(0, from.y, 0)) * progress;
    vec3 tumbling = vec3(swing.y, 0.6f * swing.x * (1.0f - progress), 0.5f * swing.x);
    leaf.direction = normalize(mix(leaf.direction, tumbling, min(8.0f * progress, 1.0f)) + 1e-6f);
    return leaf;
}
