// One corner of the screen-space quad that covers a ScreenLine.

struct Corner {
    vec2 pixel;
    vec2 edge;    // the direction from the axis to the side
    float share;  // of the way from a to b
    float aside;  // pixels from the axis
    float span;   // the line's length, in pixels
    bool at_b;
};

// `fringe` is the margin for antialiasing, in pixels. The quad leaves room for round caps only if `capped`.
Corner widen(ScreenLine line, float fringe, bool capped) {
    Corner corner;
    corner.at_b = corner_index() >= 2;
    float side = (corner_index() & 1) != 0 ? 1.0 : -1.0, outward = corner.at_b ? 1.0 : -1.0;
    vec2 axis = line.b - line.a;
    corner.span = max(length(axis), 1e-3);
    vec2 along = corner.span > 1e-3 ? axis / corner.span : vec2(1, 0), across = vec2(-along.y, along.x);

    vec2 radii = corner.at_b ? line.radii.yx : line.radii, mitre = corner.at_b ? line.mitre_b : line.mitre_a;
    bool mitred = mitre != vec2(0);
    float cap = capped && !mitred ? radii.x + fringe : 0.0;
    // A quad that narrows toward its other end must start wider, or its edge would cut into the cap.
    float flare = max(radii.x - radii.y, 0.0) * min(cap / corner.span, 2.0);
    corner.edge = mitred ? mitre : across;
    vec2 offset = corner.edge * (side * (radii.x + fringe + flare)) + along * (outward * cap);
    corner.pixel = radii == vec2(0) ? vec2(-9) : (corner.at_b ? line.b : line.a) + offset;
    corner.share = float(corner.at_b) + outward * cap / corner.span;
    corner.aside = dot(offset, across);
    return corner;
}

// The clip position, with w = 1 so that varyings are interpolated linearly in screen space.
vec4 clip_of(Corner corner, vec3 place) {
    vec4 clip = world_to_clip * vec4(place, 1);
    return vec4(corner.pixel / half_viewport - 1.0, max(clip.z / max(clip.w, near_depth), -1.0), 1);
}
