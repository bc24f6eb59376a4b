uniform sampler2D impostors;  // in leaf above, and bare below

in vec2 on_atlas;
flat in vec3 from_left, from_right, from_behind;
flat in vec4 haze;
flat in vec4 leaves;

out vec4 fragment;  // premultiplied

void main() {
    vec4 texel = mix(texture(impostors, on_atlas + vec2(0, 0.5), -0.8), texture(impostors, on_atlas, -0.8), leaves.a);
    vec3 shown = texel.rgb / (texel.a + 1e-3), lit = 5.0 * shown * shown * sqrt(shown);
    vec3 light = leaves.rgb * (from_left * lit.r + from_right * lit.g + from_behind * lit.b);
    fragment = vec4(light * haze.a + haze.rgb, 1) * texel.a;
}
