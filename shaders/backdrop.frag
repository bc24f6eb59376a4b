// Copies the backdrop that was kept, and adds what changes from frame to frame: the trees' shadows, and the wind in the grass.
#option SHIFTED
#option WAVES
#option CANOPY
#option TAPS 0  // of the shadow map

#include "ground_light.glsl"
#include "season.glsl"
#include "shadowing.glsl"
#include "terrain.glsl"
#include "tile.glsl"
#include "wind.glsl"

uniform sampler2D shadow_depths, ground_noise;

in vec2 pixel;

out vec4 fragment;

// Percentage-closer soft shadows (Fernando 2005): the farther off the blockers are, the wider the filter. Its taps
// also run along the pixel's footprint, which is long at a grazing angle.
float soft_sun(vec3 place, vec2 point) {
    vec3 centre = shadow_place(place);
    if (TAPS == 1) return sun_at(centre);
    vec2 per_unit = 1.0 / (vec2(textureSize(shadow_depths, 0)) * shadow_texel), blockers = vec2(0);
    for (int tap = 0; tap < 3; ++tap) {
        float depth = textureLod(shadow_depths, centre.xy + on_disc(tap, 3) * per_unit * (0.5 * penumbra * shadow_depth), 0.0).r;
        if (depth < min(centre.z, 1.0)) blockers += vec2(centre.z - depth, 1);
    }
    vec2 radius = per_unit * (penumbra * shadow_depth * (blockers.x + 0.05) / (blockers.y + 0.1));
    vec3 footprint = shadow_place(ground_under(point + vec2(0, 1)).xyz) - centre;
    float sum = 0.0;
    for (int tap = 0; tap < TAPS; ++tap)
        sum += sun_at(centre + vec3(radius * on_disc(tap, TAPS), 0) + footprint * (fract(0.618 * float(tap)) - 0.5));
    return sum / float(max(TAPS, 1));
}

void main() {
    vec2 point = pixel;
    if (SHIFTED) point -= lens_shift * max(1.0 - eye_distance / ground_under(pixel).w, -1.5);
    vec4 ground = ground_under(point);
    float sheen = 1.0;
    if (WAVES) {  // a gust bows the blades, which shifts them and shows their paler sides
        vec2 metres = ground.xz * metres_per_unit;
        vec4 waves = wave(vec4(slow_cycles.y, quick_cycles.y, slow_cycles.z, slow_cycles.x) - metres.x * vec4(0.09, 0.17, 0.043, 0.02) - metres.y * vec4(0.05, -0.07, 0.11, -0.06));
        float bowed = wind_strength * grass_share * (waves.x + 0.6 * waves.y + 0.5 * waves.z) * (0.6 + 0.4 * waves.w) * smoothstep_between(110.0, 40.0, ground.w * metres_per_unit);
        point.x -= min(0.05 * grass_height / (length(ray_right.xyz) * ground.w), 0.004 * subject_height) * bowed;
        sheen += 0.05 * bowed;
    }
    vec3 light = layer_at(point).rgb * sheen;
    if (TAPS > 0) {
        // Part of the light is from the mist in front, which no shadow dims.
        vec3 veil = min(haze_light.rgb * (1.0 - exp(-mist_depth(metres_per_unit * ground.w))), light);
        // What is seen at a pixel is a blade that stands nearer, so the edges of shadows are ragged.
        float blade = CANOPY && TAPS > 1 ? textureLod(ground_noise, vec2(dot(ground.xz, normalize(ray_right.xz)), 0.12 * ground.w) / (14.0 * grass_height + 1e-9), 0.0).r - 0.4 : 0.0;
        point.y += blade * grass_share * min(0.55 * grass_height / (length(ray_right.xyz) * ground.w), 0.3 * (point.y - horizon_row));
        light = veil + (light - veil) * ground_light(soft_sun(ground_under(point).xyz, point), CANOPY ? canopy_over(ground.xyz) : 0.0);
    }
    fragment = vec4(light, 1);
}
