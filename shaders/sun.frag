// The disc of the sun, or of the moon with its seas.

in vec2 pixel;

out vec4 fragment;  // premultiplied

const vec3 seas[5] = vec3[5](vec3(-0.35, -0.3, 0.3), vec3(0.15, -0.42, 0.22), vec3(0.4, -0.08, 0.24),
                             vec3(-0.5, 0.15, 0.24), vec3(-0.15, 0.4, 0.16));

float disc(vec3 circle) { return saturate(sun_radius * circle.z + 0.5 - distance(pixel, sun_centre + sun_radius * circle.xy)); }

void main() {
    vec3 colour = mix(glow.rgb, vec3(1), 0.75);
    for (int sea = 0; sea < 5; ++sea) colour = mix(colour, zenith.rgb, 0.08 * is_moon * disc(seas[sea]));
    fragment = vec4(displayed(colour), 1) * (disc(vec3(0, 0, 1)) * sun_opacity);
}
