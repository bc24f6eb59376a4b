// The face of the cutaway: turf, dark topsoil, and paler strata with grit in them. edge_row is the pixel row of its
// upper edge.
#option SILHOUETTE
#define edge_row draw.w

#include "turf.glsl"

in vec2 pixel;

out vec4 fragment;  // premultiplied

void main() {
    vec3 ray = ray_at_0.xyz + ray_right.xyz * pixel.x + ray_down.xyz * pixel.y;
    vec3 place = eye.xyz + ray * ((cut_distance - dot(eye.xz, cut_normal)) / min(dot(ray.xz, cut_normal), -1e-3));
    // The position on the face, in units of root_depth.
    vec2 on_face = vec2(dot(place.xz, vec2(cut_normal.y, -cut_normal.x)), -place.y) / root_depth;

    float swell = texture(ground_noise, on_face * vec2(0.045, 0.09)).g - 0.5;
    float bands = texture(ground_noise, vec2(0.02 * on_face.x, 0.55 * (on_face.y + 0.35 * swell))).g;
    float grit = texture(ground_noise, on_face * 0.55).r, clods = texture(ground_noise, on_face * vec2(0.7, 1.1) + 0.3).g;
    float down = on_face.y + 0.3 * swell;
    vec3 colour = soil.rgb * mix(vec3(0.62), vec3(1.35, 1.25, 1.1), smoothstep_between(0.1, 0.75, down)) * (1.0 - 0.45 * smoothstep_between(0.8, 1.9, down));
    colour *= (0.55 + 0.9 * bands) * (0.72 + 0.56 * clods) * (0.45 + 1.1 * grit);

    float under_turf = on_face.y / 0.022 - 3.0 * (clods - 0.35) - 1.5 * (grit - 0.5);
    colour *= 0.5 + 0.5 * smoothstep_between(0.5, 5.0, under_turf);
    colour = mix(mix(0.55 * turf.rgb, vec3(0.9, 0.95, 1.1), saturate(2.0 * snow_cover)), colour, smoothstep_between(0.2, 0.8, under_turf));
    vec3 shown = SILHOUETTE ? mix(ink.rgb, far_air.rgb, (0.3 + 0.2 * bands) * smoothstep_between(0.0, 4.0, under_turf)) : colour * turf_lit.rgb;
    fragment = vec4(shown, 1) * saturate(pixel.y + 0.5 - edge_row);
}
