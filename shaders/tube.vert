// Wood that is thick enough to look round: the line is widened into a tube. Consecutive strokes of a limb share a ring
// of vertices, so there are no cracks.

#include "plant.glsl"
#include "trunk_shape.glsl"

out vec3 place;
out vec4 normal;       // w: sky visibility
out vec4 onward;       // the limb's tangent; w: its circumference, in repeats of the bark texture
out vec4 paint;        // linear, straight alpha
out vec2 on_bark;      // turns round the limb, and repeats along it
flat out vec4 surface;  // furrows, scars, 1 on bark, 1 on a spike
flat out vec4 haze;
flat out float moss;

const int sides = CORNERS / 2 - 1;

void main() {
    StrokeTexels stroke = this_stroke();
    PosedStroke posed = pose_stroke(stroke);
    bool at_b = (corner_index() & 1) != 0, barked = is_bark(posed.profile);
    int kind = kind_of(stroke);
    vec4 ball = at_b ? posed.b : posed.a;
    uint ring = at_b ? stroke.traits.y : stroke.surface.w;
    vec3 tangent = at_b ? posed.tangent_b : posed.tangent_a;
    tangent = normalize(tangent == vec3(0) ? posed.b.xyz - posed.a.xyz + 1e-20 : tangent);

    float turns = float(corner_index() >> 1) / float(sides), angle = 2.0 * pi * (turns + float(ring >> 16 & 255u) / 256.0);
    vec3 side = ring_side(tangent), outward = side * cos(angle) + cross(tangent, side) * sin(angle);
    float gnarl = barked ? kinds[kind].gnarl : 0.0;
    vec2 swelling = buttress(outward, ball, kinds[kind].soil_height, barked ? kinds[kind].flare : 0.0, gnarl);
    on_bark = vec2(turns, grain_of(stroke.a) + (at_b ? grain_gained(stroke) : 0.0));
    // Flutes fade away where the tube is too coarse to show them.
    float pixels = ball.w / (length(ray_right.xyz) * max((world_to_clip * vec4(ball.xyz, 1)).w, 1e-20));
    vec2 flutes = fluting(turns, on_bark.y, CORNERS < 20 ? 0.0 : gnarl * smoothstep_between(4.0, 10.0, pixels));
    // Rough bark has burls and hollows. They are a function of the ring, so neighbours agree.
    vec3 phases = 2.0 * pi * (vec3(5, 9, 4) * turns + vec3(1.5, -2.25, -3.75) * on_bark.y);
    float rough = barked && CORNERS >= 20 ? 0.03 * kinds[kind].furrows * smoothstep_between(6.0, 14.0, pixels) : 0.0;
    flutes += rough * vec2(dot(vec3(1), sin(phases)), dot(vec3(5, 9, 4), cos(phases)));
    vec4 colour = at_b ? posed.colour_b : posed.colour_a;
    // The polygon is enlarged to the circle's mean width, by about 1 + pi^2 / (6 sides^2). The shadow map has no alpha,
    // so there a falling limb thins instead of fading. One that has faded away must not be left in the depth buffer.
    float radius = ball.w * (1.0 + swelling.x + flutes.x) * (1.0 + 1.65 / float(sides * sides)) * (SHADOW_PASS == 1 ? colour.a : saturate(20.0 * colour.a));
    place = ball.xyz + outward * radius;
    gl_Position = world_to_clip * vec4(place, 1);

    vec4 seen = unpack_bytes(stroke.traits.z);
    normal = vec4(bark_normal(outward, tangent, signed_bits(ring, 24, 8) / 127.0, swelling, flutes),
                  sky_seen(at_b ? seen.y : seen.x, kind) * (1.0 + min(swelling.x, 0.0) * 2.0));
    onward = vec4(tangent, 2.0 * pi * ball.w / kinds[kind].bark_repeat);
    paint = vec4(to_linear(colour.rgb) * (1.0 + 2.2 * min(flutes.x, 0.05)), colour.a);
    bool end_grain = stroke.surface.w >> 24 == 127u && stroke.traits.y >> 24 == 127u;
    barked = barked && !end_grain;
    surface = vec4(barked ? vec2(kinds[kind].furrows, kinds[kind].scars) : vec2(0), barked, is_spike(posed.profile));
    moss = barked ? kinds[kind].moss : 0.0;
    haze = haze_on(posed.a.xyz);
}
