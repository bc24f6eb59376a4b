// The level ground under a scattering sky.
#option SNOW
#option GRAIN

#include "atmosphere.glsl"
#include "land.glsl"
#include "terrain.glsl"

uniform sampler2D sward;

in vec2 pixel;

out vec4 fragment;

// From above, the sward's texture serves as blades that lie in two directions.
float blades(vec2 place) {
    vec2 first = vec2(place.x / 4.0, 0.1 + 0.35 * zigzag(place.y + 1.3 * zigzag(0.37 * place.x))), second = vec2(dot(place, vec2(0.11, 0.2)), 0.1 + 0.35 * zigzag(dot(place, vec2(0.8, -0.45))));
    return texture(sward, first).g + texture(sward, second).g;
}

void main() {
    vec3 metres = ground_under(pixel).xyz * metres_per_unit;
    metres.xz *= min(6000.0 / (length(metres.xz) + 1.0), 1.0);
    float broad = texture(ground_noise, metres.xz / 170.0 + cloud_offset, -1.0).g, fine = texture(ground_noise, metres.xz / 21.0 + cloud_offset, -1.0).g;
    float grain = GRAIN ? texture(ground_noise, metres.xz / 6.0, -0.5).r : 0.5;
    vec3 colour = grass_colour(broad, fine) * (0.4 + 1.2 * grain);
    colour *= mix(1.15, GRAIN ? 0.3 + 0.75 * blades(metres.xz + 0.5 * fine) : 0.78, grass_share);
    if (GRAIN) colour *= 1.0 + 1.3 * (far_grain(metres) - 0.5) * smoothstep_between(30.0, 90.0, distance(metres, eye.xyz * metres_per_unit));
    colour = with_fields(colour, metres.xz, fine) * light_on_grass(metres);
    if (SNOW) {  // it melts in patches, and its drifts are shaded on the side away from the sun
        float lying = smoothstep_between(0.0, 0.1, 0.5 * snow_cover - 0.5 * (broad + fine) + 0.3 + 0.2 * (grain - 0.5));
        lying = snow_cover * mix(lying, snow_cover, 0.4);  // a dusting comes first
        float sunward = texture(ground_noise, (metres.xz + 0.25 * toward_sun.xz) / 21.0 + cloud_offset, -1.0).g;
        float sun = clamp(0.74 - 2.2 * (sunward - fine) + 0.6 * hummocks(metres.xz) + 0.25 * hummocks(0.23 * metres.xz), 0.0, 1.1) * between_clouds(metres.xz);
        colour = mix(colour, vec3(1.65, 1.75, 1.95) * turf_lit.rgb * (1.0 - ground_shade.rgb * (1.0 - sun)) * (0.9 + 0.2 * grain), lying);
    }
    vec4 air = aerial_perspective(metres);
    fragment = vec4(colour * air.a + air.rgb, 1);
}
