#option MOVING
#define grid draw.w

uniform sampler2D sward;

in vec3 on_card;
flat in vec3 green, straw, petals;
flat in vec4 haze;

out vec4 fragment;  // premultiplied

void main() {
    // The blades shorten toward the card's ends, so it is a clump and has no edge.
    float height = on_card.y / (1.01 - on_card.z * on_card.z * on_card.z * on_card.z);
    vec4 texel = textureGrad(sward, vec2(on_card.x, min(height, 0.995)), 0.6 * dFdx(on_card.xy), 0.6 * dFdy(on_card.xy)) * step(height, 1.0);
    vec3 blade = texel.rgb / (texel.a + 1e-4);
    if (MOVING) blade.g += 0.24 * smoothstep_between(0.5, 0.0, height);  // nothing in front hides its shaded roots
    vec3 light = mix(mix(green, straw, blade.r) * blade.g, petals, saturate(blade.b * (1.0 + 5.0 * flower_share * flower_share))) + haze.rgb;
    texel.a *= mix(1.0, saturate(4.0 * blade.r - 1.0), saturate(1.6 * snow_cover));  // only the stalks stand clear
    if (MOVING && texel.a < 0.45 + (grid < 0.0 ? 0.0 : 2.0 * saturate(0.3 - on_card.y))) discard;
    fragment = vec4(light, 1) * (MOVING ? 1.0 : texel.a * saturate(0.3 + 9.0 * on_card.y));
}
