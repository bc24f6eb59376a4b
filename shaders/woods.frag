uniform sampler2D ground_noise;

in vec4 on_tree;
flat in vec4 paint;
flat in vec4 extras;

out vec4 fragment;  // premultiplied

void main() {
    float ragged = texture(ground_noise, on_tree.zw).g - 0.5, aside = on_tree.x, up_it = on_tree.y;
    float cone = 0.24 * (1.0 - up_it) * (0.75 + 0.5 * zigzag(7.0 * up_it)) - abs(aside) + 0.1 * ragged;
    float dome = 0.46 - length(vec2(aside, 0.85 * max(up_it - 0.4, 0.3 * (0.4 - up_it)))) + 0.5 * ragged;
    float light = 0.66 + 0.42 * up_it + 1.1 * ragged + 0.5 * aside * dot(normalize(ray_right.xyz), toward_sun.xyz);
    fragment = vec4(displayed(paint.rgb * light + extras.rgb), 1) * saturate(mix(dome, cone, extras.w) * paint.w + 0.5);
}
