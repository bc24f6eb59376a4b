// Where the ground is, and what stands on it.

// The place that a pixel sees, and its depth. An eye on the ground is lifted a little, or it would see none.
vec4 ground_under(vec2 point) {
    vec3 ray = ray_at_0.xyz + ray_right.xyz * point.x + ray_down.xyz * point.y;
    float depth = max(eye.y + table.z, 0.004 * ray_right.w) / max(-ray.y, 1e-5);
    return vec4(eye.x + ray.x * depth, -table.z, eye.z + ray.z * depth, depth);
}

bool is_cut_away(vec2 place) { return cut.w > 0.0 && dot(place, cut.xy) > cut.z; }

// In metres; negative on land. The shore winds, except right before the tree.
float into_pond(vec2 place) {
    vec2 metres = place * turf.w;
    float winding = dot(vec3(0.8, 0.3, 0.1), sin(vec3(0.21, 0.63, 1.9) * metres.x + vec3(0, 0.4, 0.9) * metres.y));
    return (pond.z - distance(place, pond.xy)) * turf.w + winding * min(0.08 * pond.z * turf.w, 1.6);
}
