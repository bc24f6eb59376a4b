// A spray without its leaves: twigs too fine to be strokes, which fill out a winter crown. atlas_layer is their layer
// in the atlas.
#define atlas_layer draw.w

#include "plant.glsl"
#include "lighting.glsl"

out vec3 on_atlas;
flat out vec4 paint;  // alpha scales the twigs' coverage

void main() {
    SprayTexels spray = this_spray();
    PosedSpray posed = pose_spray(spray, false);
    vec4 traits = unpack_bytes(spray.outward.w);
    int kind = kind_of(spray), corner = corner_index();
    vec2 uv = vec2(corner == 0 ? 0.0 : corner == 3 ? 1.0 : 0.5, corner == 1 ? 0.0 : corner == 2 ? 1.0 : 0.5);
    vec3 place = posed.hub + at_rest(spray.stalk).w * (posed.axis * (uv.y - 0.28) + posed.side * ((uv.x - 0.5) * kinds[kind].card_width));
    gl_Position = world_to_clip * vec4(place, 1);
    on_atlas = vec3((spray.side.w >> 25 & 1u) != 0u ? 1.0 - uv.x : uv.x, uv.y, atlas_layer);

    vec3 to_eye = normalize(eye.xyz - posed.hub);
    float sky = sky_seen(traits.x, kind), sun = 0.16 + 0.2 * dot(to_eye, toward_sun.xyz) * sky;
    vec3 light = ambient_on_wood(0.6 * to_eye, sky) + sunlight.rgb * max(sun, 0.0);
    // Real twigs keep their width from any direction, so opacity is raised to make up for the card's foreshortening.
    float slant = 1.0 / (0.35 + 0.65 * abs(dot(cross(posed.side, posed.axis), to_eye)));
    vec4 haze = haze_on(posed.hub);
    paint = vec4(kinds[kind].twig_colour.rgb * light * vec3(0.78, 0.66, 0.5) * haze.a + haze.rgb, kinds[kind].bare_twig_opacity * slant * thinned_area(traits.y));
}
