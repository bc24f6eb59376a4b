// A distant tree, as an impostor. scripts/impostors says what their texture holds.

#include "atmosphere.glsl"
#include "far_depth.glsl"
#include "instancing.glsl"

uniform usampler2D instances;  // 256 of FarTree a row

out vec2 on_atlas;
flat out vec3 from_left, from_right, from_behind;  // the light that each channel stands for
flat out vec4 haze;
flat out vec4 leaves;  // linear colour; a: how far they are out

const float kinds_of_tree = 6.0, first_conifer = 4.0;

void main() {
    ivec2 record = ivec2((item_index() & 255) * 2, item_index() >> 8);
    vec4 foot = uintBitsToFloat(texelFetch(instances, record, 0)), traits = uintBitsToFloat(texelFetch(instances, record + ivec2(1, 0), 0));
    vec2 corner = vec2(corner_index() & 1, corner_index() >> 1);
    vec3 right = normalize(ray_right.xyz), ahead = vec3(right.z, 0, -right.x);
    float sunk = traits.z, up_it = mix(sunk, 1.0, corner.y);
    gl_Position = far_clip(foot.xyz + right * ((corner.x - 0.5) * traits.y * foot.w) + vec3(0, (up_it - sunk) * foot.w, 0));
    gl_Position.z -= 0.006 * gl_Position.w;  // or a slope would cut into it
    on_atlas = vec2((traits.x + corner.x) / kinds_of_tree, 0.5 * (1.0 - up_it));

    vec3 sun = sunlight.rgb * between_clouds(foot.xz) * 0.5;
    float aside = dot(toward_sun.xyz, right) * sign(traits.y), in_front = -dot(toward_sun.xyz, ahead), facing = saturate(0.6 + 0.8 * in_front + 0.3 * toward_sun.y);
    from_left = sun * facing * saturate(0.5 - 0.75 * aside);
    from_right = sun * facing * saturate(0.5 + 0.75 * aside);
    from_behind = sun * (1.0 - facing) * 0.6 + 0.9 * skylight.rgb;
    haze = aerial_perspective(foot.xyz + vec3(0, 0.4 * foot.w, 0));
    vec3 varied = vec3(0.75 + 0.6 * traits.w, 0.8 + 0.35 * traits.w, 0.9) * (0.8 + 0.4 * fract(16.0 * traits.w));
    leaves = traits.x >= first_conifer ? vec4(mix(vec3(0.085, 0.13, 0.06) * varied, vec3(0.3), 0.3 * snow_cover), 1) : vec4(mix(vec3(0.15, 0.135, 0.11), vec3(1.55, 1.02, 0.95) * woods.rgb, woods.a) * varied, woods.a);
}
