// Where the ground is, and what stands on it.

// Intersects a pixel's ray with the ground plane: position (xyz) and view depth (w). An eye at ground level is raised a
// little, or it would see no ground.
vec4 ground_under(vec2 point) {
    vec3 ray = ray_at_0.xyz + ray_right.xyz * point.x + ray_down.xyz * point.y;
    float depth = max(eye.y + table_height, 0.004 * eye_distance) / max(-ray.y, 1e-5);
    return vec4(eye.x + ray.x * depth, -table_height, eye.z + ray.z * depth, depth);
}

bool is_cut_away(vec2 place) { return root_depth > 0.0 && dot(place, cut_normal) > cut_distance; }

// Approximate signed distance into the pond, in metres; negative on land. Sines perturb the shore, except straight in
// front of the tree.
float into_pond(vec2 place) {
    vec2 metres = place * metres_per_unit;
    float winding = dot(vec3(0.8, 0.3, 0.1), sin(vec3(0.21, 0.63, 1.9) * metres.x + vec3(0, 0.4, 0.9) * metres.y));
    return (pond_radius - distance(place, pond_centre)) * metres_per_unit + winding * min(0.08 * pond_radius * metres_per_unit, 1.6);
}
