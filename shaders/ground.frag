// The painted ground: a plane, found by a ray from each pixel.
#option SILHOUETTE
#option FLOWERS
#option SNOW
#option COAST
#option GRAIN

#include "skyline.glsl"
#include "terrain.glsl"
#include "turf.glsl"

in vec2 pixel;

out vec4 fragment;  // premultiplied

// Sand, foam and the sea, whose ripples gather into a path of light below the sun.
vec3 with_coast(vec3 land) {
    float down = (pixel.y - horizon_row) / shore_rows, bearing = bearing_at(pixel.x);
    float inland = (down - 0.55 - 0.34 * skyline(shore_line, bearing)) * shore_rows;
    float ripple = textureLod(ground_noise, vec2(bearing * 2.0, 0.9 * sqrt(max(down, 0.0))), 0.0).r - 0.5;
    float from_sun = (pixel.x - sun_centre.x) / (subject_height * (0.04 + 0.16 * down));
    vec3 foam = mix(horizon.rgb, vec3(1), 0.6);
    vec3 sea = mix(mix(water.rgb, horizon.rgb, 0.6), water.rgb, saturate(down / 0.8)) * (1.0 + 0.3 * ripple);
    sea = mix(sea, glow.rgb, sun_opacity * saturate(0.25 + 5.0 * ripple) / (1.0 + 2.0 * from_sun * from_sun));
    land = mix(sand.rgb, land, smoothstep_between(0.08, 0.14, inland / shore_rows + 0.06 * ripple));
    return mix(sea, mix(foam, land, saturate(inland - 0.008 * shore_rows + 0.5)), saturate(inland + 0.5));
}

void main() {
    vec4 ground = ground_under(pixel);
    vec3 colour = ink.rgb;
    if (!SILHOUETTE) {
        float patches = texture(ground_noise, patch_place(ground.xyz), -1.0).g;
        float grain = !GRAIN ? 0.5 : texture(ground_noise, ground.xz * (metres_per_unit / 7.0), -0.4).r;
        colour = turf_colour(patches) * (0.45 + 1.1 * grain);
        float sun = 1.0;
        if (FLOWERS) colour = mix(colour, to_linear(flower.rgb), flower_share * flower_share * smoothstep_between(0.6, 0.42, patches) * saturate(2.0 * grain - 0.45));
        if (SNOW) {  // it melts in patches, and its drifts are shaded on the side away from the sun
            float lying = smoothstep_between(0.0, 0.06, 0.7 * snow_cover - patches + 0.22 + 0.2 * (grain - 0.5));
            float sunward = texture(ground_noise, patch_place(ground.xyz) + 0.006 * toward_sun.xz, -1.0).g;
            sun *= 1.0 - lying * saturate(0.3 + 6.0 * (sunward - patches));
            colour = mix(colour, vec3(1.35, 1.42, 1.6) * (0.85 + 0.3 * grain), lying);
        }
        colour = tone_map(colour * turf_lit.rgb * (1.0 - ground_shade.rgb * (1.0 - sun)));
    }
    colour = mix(colour, far_air.rgb, ground_haze(ground.w));
    fragment = vec4(displayed(COAST ? with_coast(colour) : colour), 1) * saturate(pixel.y + 0.5 - horizon_row);
}
