#include "lighting.glsl"
#include "shadowing.glsl"

in vec2 on_disc;
flat in vec4 ball;
flat in vec4 paint;
flat in vec4 haze;

out vec4 fragment;

void main() {
    float depth = 1.0 - dot(on_disc, on_disc);
    if (depth < 0.0) discard;
    vec3 to_eye = normalize(eye.xyz - ball.xyz);
    vec3 normal = normalize(ray_right.xyz) * on_disc.x + normalize(ray_down.xyz) * on_disc.y + to_eye * sqrt(depth);
    vec3 sun = sunlight.rgb * (0.2 + 0.8 * sun_at(shadow_place(ball.xyz + toward_sun.xyz * (4.0 * ball.w), normal)));
    float gloss = pow(saturate(dot(normal, normalize(to_eye + toward_sun.xyz))), 30.0);
    vec3 light = paint.rgb * (ambient_on_wood(normal, paint.a) + sun * saturate(0.2 + 0.8 * dot(normal, toward_sun.xyz)));
    fragment = vec4((light + 0.2 * gloss * sun) * haze.a + haze.rgb, 1);
}
