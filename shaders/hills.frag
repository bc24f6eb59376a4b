#option SNOW

#include "atmosphere.glsl"
#include "land.glsl"

in vec3 metres;
in vec3 slope;
in vec4 haze;

out vec4 fragment;

void main() {
    float broad = texture(ground_noise, metres.xz / 170.0 + cloud_offset, -1.0).g, vast = texture(ground_noise, metres.xz / 2900.0 + metres.y / 1500.0, -1.5).g;
    float range = length(metres.xz), steepness = length(slope.xy);
    vec3 colour = with_fields(mix(1.15, 0.78, grass_share) * grass_colour(broad, vast), metres.xz, broad) * (0.65 + 0.6 * far_grain(metres));
    // Steep, high and distant ground is wild.
    float wild = smoothstep_between(0.0, 0.25, 1.2 * steepness + metres.y / 500.0 + range / 3e4 + 2.0 * vast - 1.45);
    colour = mix(colour, rock.rgb * mix(vec3(0.45), vec3(1.3), vast * slope.z * 2.0), wild);
    if (SNOW) colour = mix(colour, vec3(1.45, 1.5, 1.65), smoothstep_between(0.0, 0.2, snow_cover - 0.3 - 0.9 * wild * vast) * mix(saturate(14.0 * colour.g + 0.1), 1.3 - 1.5 * vast, smoothstep_between(1200.0, 2400.0, range)));
    vec3 normal = normalize(vec3(-1.6 * slope.x, 1, -1.6 * slope.y));
    float sun = saturate(dot(normal, toward_sun.xyz) + 0.2) / (toward_sun.y + 0.2);
    fragment = vec4(colour * mix(turf_lit.rgb * (1.0 - ground_shade.rgb), light_on_grass(metres), sun) * haze.a + haze.rgb, 1);
}
