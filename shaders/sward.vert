// The meadow's grass: cards that face the eye, on grids that reach out from the nearest ground in view. Each grid is 2.7
// times as coarse as the one before, and grid -1 lies round the tree's foot. A card is seeded by its cell, so it stays put.
#option MOVING  // it is drawn in each frame among the plants, and not kept in the backdrop
#option WIND
#option POND
#define grid draw.w

#include "atmosphere.glsl"
#include "ground_light.glsl"
#include "instancing.glsl"
#include "land.glsl"
#include "season.glsl"
#include "shadowing.glsl"
#include "terrain.glsl"
#include "wind.glsl"

out vec3 on_card;  // on the texture; and from -1 to 1 across the card
flat out vec3 green, straw, petals;
flat out vec4 haze;

void main() {
    int count = grid < 0.0 ? 20 : int(tufts_per_side), index = item_index();
    float spacing = grid < 0.0 ? 0.55 * grass_height : tuft_spacing * pow(2.7, grid), extent = spacing * float(count);
    vec3 right = normalize(ray_right.xyz);
    vec2 ahead = vec2(right.z, -right.x), centre = grid < 0.0 ? vec2(0) : grass_centre + 0.38 * extent * ahead;
    ivec2 order = abs(ahead.x) > abs(ahead.y) ? ivec2(index / count, index % count) : ivec2(index % count, index / count);
    ivec2 cell = ivec2(floor(centre / spacing)) + (order - count / 2) * (1 - 2 * ivec2(step(0.0, ahead)));  // the farthest first
    vec4 random = hash(uint(cell.x) * 73856093u ^ uint(cell.y) * 19349663u ^ uint(grid + (MOVING ? 9.0 : 1.0)) * 83492791u);
    vec3 root = vec3(vec2(cell) + random.xy, 0).xzy * spacing - vec3(0, table_height, 0), to_eye = eye.xyz - root, metres = root * metres_per_unit;
    float depth = (world_to_clip * vec4(root, 1)).w, pixels = grass_height / (length(ray_right.xyz) * max(depth, 1e-20));
    float steepness = abs(to_eye.y) / length(to_eye), width = MOVING ? 1.3 * grass_height : 2.4 * spacing;
    float broad = textureLod(ground_noise, metres.xz / 170.0 + cloud_offset, 0.0).g, fine = textureLod(ground_noise, metres.xz / 21.0 + cloud_offset, 0.0).g;

    // At a grazing angle a few cards hide the ground. From above no number would, so they give way to its texture.
    float from_shore = POND ? into_pond(root.xz) : -9.0, on_the_bank = smoothstep_between(-1.2, -0.2, from_shore);
    float on_the_brink = root_depth > 0.0 ? smoothstep_between(6.0, 2.0, (cut_distance - dot(root.xz, cut_normal)) / grass_height) : 0.0;
    float covered = MOVING ? canopy_over(root) : 0.0;
    float wanted = !MOVING ? min(0.1 + 5.5 * steepness * spacing / grass_height, 1.0) * sqrt(thinning_kept)
                 : grid < 0.0 ? 0.55 : min(0.035 * (1.0 - covered) + 0.25 * grid + on_the_bank + on_the_brink, 1.0);
    wanted = wanted * grass_share * (1.0 - 0.5 * snow_cover) + 1e-6;
    vec2 off_centre = abs(root.xz - centre) / extent;
    float size = smoothstep_between(wanted, 0.8 * wanted, random.z) * smoothstep_between(0.8, 2.5, pixels) * smoothstep_between(0.48, 0.36, max(off_centre.x, off_centre.y));
    size *= grid > 0.0 ? smoothstep_between(0.4, 0.2, steepness) : smoothstep_between(0.85, 0.55, steepness);
    if (grid < 0.0) size *= smoothstep_between(0.45, 0.12, length(off_centre));
    if (grid > 0.0 && !MOVING) size *= smoothstep_between(0.12, 0.24, distance(root.xz, grass_centre) / extent);
    size *= step(from_shore, 0.1) * float(!is_cut_away(root.xz));
    // Rank tussocks and weeds grow in drifts.
    float tussock = smoothstep_between(0.0, 0.06, fract(8.0 * random.z) - 0.985 + 1.6 * max(0.44 - fine, 0.0));
    float height = grass_height * size * (1.0 + 0.5 * random.w + 1.1 * tussock) * (1.9 - 1.6 * fine);
    if (MOVING) height *= (grid < 0.0 ? 0.7 + 0.9 * random.x : 1.35) + 3.0 * on_the_bank * smoothstep_between(0.48, 0.6, fine) * random.y * smoothstep_between(2.0, 6.0, abs(metres.x));  // reeds
    // Nothing in front may hide a seedling, or stand before a trunk that is drawn over it.
    float beyond = depth / eye_distance - 1.0, aside = abs(dot(root, right));
    height = min(height, max(eye.y + table_height, 0.03 * eye_distance) * (0.9 * abs(beyond) + (MOVING ? 0.22 : 0.04)) + 0.1 * max(beyond * eye_distance, aside));
    if (!MOVING) width = min(width, mix(1.5, 9.0, grass_share) * height);

    vec2 corner = vec2(corner_index() & 1, corner_index() >> 1);
    vec3 across = normalize(vec3(to_eye.z, 0, -to_eye.x) + 1e-9), upward = normalize(cross(normalize(to_eye), across) + vec3(0, 1, 0));
    vec3 lean = across * (0.5 * (broad - 0.5 + random.y - 0.5)) + (WIND ? wind_offset(root, vec3(0.1, 0.15, 0.1), 0.02 * (metres.x + metres.z)) * vec3(1, 0, 1) : vec3(0));
    gl_Position = depth < near_depth ? vec4(2, 2, 2, 1) : world_to_clip * vec4(root + across * ((corner.x - 0.5) * width) + (upward + lean) * (corner.y * height), 1);
    on_card = vec3(random.x * 16.0 + (corner.x - 0.5) * width / (4.0 * max(height, 0.3 * grass_height)) * sign(random.y - 0.5), 0.01 + 0.98 * corner.y, 2.0 * corner.x - 1.0);

    haze = aerial_perspective(metres);
    vec3 light = light_on_grass(metres) * haze.a * (0.78 + 0.44 * fract(32.0 * random.w));
    if (MOVING) light *= ground_light(sun_at(shadow_place(root + vec3(0, 0.4 * height, 0))), covered);
    green = with_fields(grass_colour(broad, fine - 0.1 * tussock), metres.xz, fine) * light * (1.6 - 0.35 * tussock);
    straw = mix(green, turf.g * vec3(1.45, 1.22, 0.66) * light * 1.9, saturate(0.3 + 2.2 * (broad + fine - 1.0)));
    vec3 dead = vec3(0.42, 0.3, 0.17) * light;
    green = mix(green, dead, snow_cover), straw = mix(straw, dead, snow_cover);
    petals = fract(64.0 * random.w) < 1.2 * flower_share * smoothstep_between(0.6, 0.42, broad) ? 2.0 * flower.rgb * light : 0.6 * straw;
}
