// The scattering sky, its clouds, and the glare of the sun.
#option GLARE
#option FRAYED

#include "atmosphere.glsl"

in vec2 pixel;

out vec4 fragment;

void main() {
    vec3 direction = normalize(ray_through(pixel)), light = clear_sky(direction);
    vec2 place = cloud_map_place(direction), nudge = 0.5 / vec2(textureSize(cloud_map, 0)), across = vec2(nudge.x, -nudge.y);
    // Detail finer than the map's comes from a noise that frays it.
    if (FRAYED) place += nudge * 9.0 * (vec2(textureLod(ground_noise, place / (nudge * 380.0), 0.0).r, textureLod(ground_noise, 0.4 + place.yx / (nudge.yx * 380.0), 0.0).r) - 0.5);
    // Four taps blur away the noise of the ray march.
    vec4 clouds = 0.25 * (textureLod(cloud_map, place + nudge, 0.0) + textureLod(cloud_map, place - nudge, 0.0) +
                          textureLod(cloud_map, place + across, 0.0) + textureLod(cloud_map, place - across, 0.0));
    light = light * (1.0 - clouds.a) + clouds.rgb;
    if (GLARE) {
        vec2 offset = (pixel - sun_centre) / subject_height;
        float squared = dot(offset, offset), core = 1.0 / (1.0 + 3500.0 * squared);
        float glare = sun_opacity * (1.0 - is_moon) * 40.0 * core * core * (1.0 - 0.9 * clouds.a) + glow_strength * dot(vec2(0.8, 0.16), 1.0 / (1.0 + vec2(350, 16) * squared));
        light += sunlight.rgb * glare;
    }
    fragment = vec4(light, 1);
}
