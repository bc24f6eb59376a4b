// The painted land's grass: tufts on a grid that follows the camera. Each is seeded by its world-space cell, so it stays put, and it
// shrinks away near the grid's edge. tuft_share is the fraction of them to draw.
#option WIND
#option POND
#option SILHOUETTE
#define tuft_share draw.w

#include "instancing.glsl"
#include "season.glsl"
#include "wind.glsl"
#include "shadowing.glsl"
#include "terrain.glsl"
#include "turf.glsl"

out vec2 on_tuft;
out vec3 in_shadow_map;
out vec3 lit;
flat out vec4 blooms;  // the texture coordinates of two flowers; out of range for none

void main() {
    int count = int(tufts_per_side), index = item_index();
    ivec2 away = ivec2(step(eye.xz, grass_centre)) * 2 - 1;  // so that the nearest come first
    ivec2 cell = ivec2(floor(grass_centre / tuft_spacing)) + (ivec2(index % count, index / count) - count / 2) * away;
    vec4 random = hash(uint(cell.x) * 73856093u ^ uint(cell.y) * 19349663u);
    vec3 root = vec3(vec2(cell) + random.xy, 0).xzy * tuft_spacing - vec3(0, table_height, 0), to_eye = eye.xyz - root;
    vec4 clip = world_to_clip * vec4(root, 1);

    // At a grazing angle a few tufts hide the ground. From above no number would, so they give way to the ground's
    // texture.
    float steepness = abs(to_eye.y) / length(to_eye), pixels = grass_height / (length(ray_right.xyz) * max(clip.w, 1e-20));
    float round_the_trunk = per_forest_spread > 0.0 ? 0.0 : smoothstep_between(7.0, 3.0, length(root) / grass_height);
    float from_shore = POND ? into_pond(root.xz) : -9.0, on_the_bank = smoothstep_between(-1.2, -0.2, from_shore);
    float on_the_brink = root_depth > 0.0 ? smoothstep_between(6.0, 2.0, (cut_distance - dot(root.xz, cut_normal)) / grass_height) : 0.0;
    float wanted = min(0.05 + 2.4 * steepness + pixels / 150.0 + round_the_trunk + on_the_bank + on_the_brink, 1.0) * grass_share * tuft_share + 1e-6;
    float size = smoothstep_between(wanted, 0.7 * wanted, random.z) * smoothstep_between(2.0, 5.0, pixels) * smoothstep_between(0.75, 0.4, steepness) *
                 smoothstep_between(0.5, 0.36, distance(root.xz, grass_centre) / (tuft_spacing * tufts_per_side)) *
                 smoothstep_between(2.0, 5.0, clip.w / grass_height);
    float row = (clip.y / clip.w + 1.0) * 0.5 * tile_size.y + tile_corner.y;
    if (shore_rows > 0.0) size *= smoothstep_between(1.02, 1.12, (row - horizon_row) / shore_rows);
    size *= step(from_shore, 0.1) * float(!is_cut_away(root.xz));
    float patches = textureLod(ground_noise, patch_place(root), 0.0).g;
    float height = grass_height * size * (0.55 + 0.6 * random.w) * (1.5 - patches);
    height *= 1.0 + 3.0 * on_the_bank * smoothstep_between(0.48, 0.6, patches) * random.y * smoothstep_between(2.0, 6.0, abs(root.x) * metres_per_unit);  // reeds
    bool flowering = fract(64.0 * random.w) < flower_share * smoothstep_between(0.6, 0.42, patches);
    blooms = flowering ? vec4(0.25, 0.55, 0.55, 0.7) + fract(32.0 * random) * 0.22 : vec4(9);

    on_tuft = vec2(corner_index() & 1, corner_index() >> 1);
    vec3 across = normalize(vec3(to_eye.z, 0, -to_eye.x) + 1e-9) * (random.x < 0.5 ? -1.0 : 1.0);
    vec3 lean = vec3(random.y - 0.5, 0, random.w - 0.5) * 0.4 + (WIND ? wind_offset(root, vec3(0.1, 0.15, 0.1), 0.02 * (root.x + root.z) * metres_per_unit) : vec3(0));
    vec3 place = root + across * ((on_tuft.x - 0.5) * 2.0 * grass_height * size) + (vec3(0, 1, 0) + lean * vec3(1, 0, 1)) * (on_tuft.y * height);
    gl_Position = world_to_clip * vec4(place, 1);
    in_shadow_map = shadow_place(place);

    float haze = ground_haze(clip.w), dry = 1.0 - grass_share;
    vec3 colour = turf_colour(patches) * mix(vec3(0.78, 0.82, 0.8), vec3(1.42, 1.36, 1.15), on_tuft.y) * (0.92 + 0.16 * random.y - 0.3 * dry);
    lit = displayed(mix(SILHOUETTE ? ink.rgb : tone_map(colour * turf_lit.rgb), far_air.rgb, haze));
}
