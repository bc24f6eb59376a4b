// The clip position of a place in the backdrop, in metres. Its depth is logarithmic, as the land spans kilometres. What is
// nearer than the trees would be drawn behind them, so it is clipped.
vec4 far_clip(vec3 metres) {
    vec4 clip = world_to_clip * vec4(metres / metres_per_unit - vec3(0, table_height, 0), 1);
    return vec4(clip.xy, clip.w * (log2(max(clip.w / eye_distance, 1e-3)) / 12.0 - 1.0), clip.w);
}
