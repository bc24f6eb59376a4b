// A stroke as it lies on the screen.

// In pixels from the top left.
struct ScreenLine {
    vec2 a, b;
    vec2 radii;
    // The mitre at each end: the vector from the axis to the edge, in radii. Consecutive strokes of a limb share one,
    // so they meet with neither gap nor overlap. Zero means a round cap.
    vec2 mitre_a, mitre_b;
    vec4 colour_a, colour_b;
    vec2 depths;
    int profile;
};

// Aerial perspective: how far a tree's colour is blended toward `air`. `foot` is its x and z, divided by the forest's
// spread.
float haze_at(vec2 foot) READS_UNIFORMS {
    return forest_haze * clamp(0.35f - 0.65f * dot(foot, haze_axis), 0.0f, 1.0f);
}

// The mitre for one end, or zero (a round cap) past the mitre limit. For an opaque stroke the limit is a slant of 30
// degrees, or less if it is short enough for its quad to fold over. For a translucent one it is 60 degrees, because
// overlapping caps show as dark spots, and likewise if the tangent has length 0.5.
vec2 mitre_at(vec4 clip, vec3 tangent, vec2 axis, float radius, bool opaque) READS_UNIFORMS {
    vec4 ahead = world_to_clip * vec4(tangent, 0);
    vec2 onward = (vec2(ahead) - vec2(clip) * (ahead.w / clip.w)) * half_viewport;
    float ahead_by = dot(onward, axis), aside_by = abs(onward.x * axis.y - onward.y * axis.x), span = length(axis);
    float steepest = opaque && dot(tangent, tangent) > 0.5f ? min(0.58f, 0.6f * span / (radius + 1e-6f)) : 1.74f;
    return ahead_by > 0.0f && aside_by <= steepest * ahead_by ? vec2(-onward.y, onward.x) * (span / ahead_by) : vec2(0);
}

// Projects a stroke and clips it to the near plane. One that is wholly behind that plane gets zero radii.
ScreenLine project(PosedStroke stroke) READS_UNIFORMS {
    vec4 a = world_to_clip * vec4(vec3(stroke.a), 1), b = world_to_clip * vec4(vec3(stroke.b), 1);
    vec2 behind = max(near_depth - vec2(a.w, b.w), 0.0f), cut = min(behind / (abs(a.w - b.w) + 1e-30f), 1.0f);
    vec4 clip_a = mix(a, b, cut.x), clip_b = mix(b, a, cut.y);
    ScreenLine line;
    line.depths = max(vec2(clip_a.w, clip_b.w), near_depth);
    line.a = (vec2(clip_a) / line.depths.x + 1.0f) * half_viewport;
    line.b = (vec2(clip_b) / line.depths.y + 1.0f) * half_viewport;
    line.radii = vec2(mix(stroke.a.w, stroke.b.w, cut.x), mix(stroke.b.w, stroke.a.w, cut.y)) * focal_length / line.depths;
    if (min(behind.x, behind.y) > 0.0f) line.radii = vec2(0);
    vec2 axis = line.b - line.a;
    // A leaf that points at the eye is seen edge on, not as a disc.
    if (LEAVES && is_blade(stroke.profile)) line.radii = min(line.radii, 0.45f * length(axis));
    bool opaque = stroke.colour_b.w > 0.999f;
    line.mitre_a = mitre_at(clip_a, stroke.tangent_a, axis, line.radii.x, opaque);
    line.mitre_b = mitre_at(clip_b, stroke.tangent_b, axis, line.radii.y, opaque);
    line.colour_a = stroke.colour_a;
    line.colour_b = stroke.colour_b;
    line.profile = stroke.profile;
    return line;
}

// Posed, projected and hazed, for the styles that are painted from far to near.
ScreenLine screen_line_of(StrokeTexels stroke) READS_UNIFORMS {
    ScreenLine line = project(pose_stroke(stroke));
    vec2 foot = vec2(signed_bits(stroke.traits.w, 16, 8), signed_bits(stroke.traits.w, 24, 8)) / 127.0f;
    vec4 haze = vec4(vec3(haze_at(foot)), 0);
    line.colour_a = mix(line.colour_a, air, haze);
    line.colour_b = mix(line.colour_b, air, haze);
    return line;
}

// Analytic antialiasing: the fraction of a pixel that a stroke covers, `beyond` pixels past its end and `from_axis`
// pixels from its axis. A stroke thinner or shorter than a pixel fades instead of breaking up.
PURE float coverage(float radius, float from_axis, float beyond) {
    float most = min(2.0f * radius, 1.0f) * min(max(max(radius + 0.5f - beyond, 1.0f - 16.0f * beyond), 0.0f), 1.0f);
    return min(max(radius + 0.5f - from_axis, 0.0f), most);
}
