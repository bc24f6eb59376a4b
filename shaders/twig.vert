// Wood and spikes of a pixel or two across: a line that faces the eye, lit at its ends.
#option SNOW

#include "plant.glsl"
#include "widening.glsl"
#include "lighting.glsl"
#if !SHADOW_PASS
#include "shadowing.glsl"
#endif

out vec4 paint;   // straight alpha
out vec2 across;  // pixels from the axis, and the radius

void main() {
    StrokeTexels stroke = this_stroke();
    PosedStroke posed = pose_stroke(stroke);
    posed.tangent_a = posed.tangent_b = vec3(0);
    ScreenLine line = project(posed);
    line.radii *= thinned_area(unpack_bytes(stroke.traits.w).y) * (SHADOW_PASS == 1 ? line.colour_b.a : 1.0);
    Corner corner = widen(line, SHADOW_PASS == 1 ? 0.0 : 0.5, false);
    vec3 place = corner.at_b ? posed.b.xyz : posed.a.xyz;
    gl_Position = clip_of(corner, place);

#if !SHADOW_PASS
    // Approximates the mean diffuse sunlight over the visible half of a cylinder.
    vec3 axis = normalize(posed.b.xyz - posed.a.xyz + 1e-20), to_eye = normalize(eye.xyz - place);
    vec3 normal = normalize(to_eye - axis * dot(to_eye, axis) + 1e-6);
    float sine = length(cross(axis, toward_sun.xyz)), facing = 0.5 + 0.5 * dot(normal, toward_sun.xyz) / (sine + 1e-3);
    float sun = sine * (0.78 * facing * sqrt(abs(facing)) + (is_spike(posed.profile) ? 0.2 : 0.02));
    vec4 seen = unpack_bytes(stroke.traits.z), colour = corner.at_b ? posed.colour_b : posed.colour_a;
    // Each edge is shaded a little by the way that it faces, which is enough to make a line look round.
    vec3 side = sign(corner.aside) * normalize(ray_right.xyz * corner.edge.x + ray_down.xyz * corner.edge.y);
    sun = max(sun + 0.4 * dot(side, toward_sun.xyz) * saturate(line.radii.x / 2.0), 0.0);
    vec3 light = (is_spike(posed.profile) ? 0.8 : 1.0) * ambient_on_wood(0.6 * (normal + side), sky_seen(corner.at_b ? seen.y : seen.x, kind_of(stroke))) +
                 sunlight.rgb * (sun * sun_at(shadow_place(place, toward_sun.xyz)));
    if (SNOW && place.y > 0.0) colour.rgb = mix(colour.rgb, vec3(1), snow_cover * saturate(side.y) * saturate(line.radii.x - 0.7));
    vec4 haze = haze_on(place);
    paint = vec4(to_linear(colour.rgb) * light * 0.75 * haze.a + haze.rgb, colour.a);
    across = vec2(corner.aside, corner.at_b ? line.radii.y : line.radii.x);
#endif
}
