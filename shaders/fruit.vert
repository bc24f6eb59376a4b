// A fruit: a billboard, on which fruit.frag draws a sphere impostor.

#include "plant.glsl"

out vec2 on_disc;
flat out vec4 ball;
flat out vec4 paint;  // linear colour; a: sky visibility
flat out vec4 haze;

void main() {
    StrokeTexels stroke = this_stroke();
    PosedStroke posed = pose_stroke(stroke);
    ball = posed.a * vec4(1, 1, 1, posed.colour_a.a);
    on_disc = vec2(corner_index() & 1, corner_index() >> 1) * 2.0 - 1.0;
    vec3 right = normalize(ray_right.xyz), down = normalize(ray_down.xyz), to_eye = normalize(eye.xyz - ball.xyz);
    // Drawn a little nearer than it hangs, or the cards of its own twig would slice through it.
    gl_Position = world_to_clip * vec4(ball.xyz + (right * on_disc.x + down * on_disc.y + 4.0 * to_eye) * ball.w, 1);
    paint = vec4(to_linear(posed.colour_a.rgb), sky_seen(unpack_bytes(stroke.traits.z).x, kind_of(stroke)));
    haze = haze_on(ball.xyz);
}
