// Still water, over the ground. `layer` holds the planar reflection, at a reduced resolution.

#include "terrain.glsl"
#include "turf.glsl"

uniform sampler2D layer;

in vec2 pixel;

out vec4 fragment;  // premultiplied

void main() {
    vec4 ground = ground_under(pixel);
    float from_shore = into_pond(ground.xz), blur = fwidth(from_shore) + 1e-6;
    vec2 metres = ground.xz * metres_per_unit;
    vec2 swell = vec2(texture(ground_noise, metres * vec2(0.008, 0.03)).g, texture(ground_noise, metres * vec2(0.013, 0.05)).g);
    vec2 ripple = sin(2.0 * pi * (5.0 * swell + (wind_strength > 0.0 ? quick_cycles.xy : vec2(0))));
    float roughness = (0.3 + min(wind_strength, 2.0)) * smoothstep_between(0.0, 5.0, from_shore) * subject_height;
    vec3 mirrored = texture(layer, (pixel + ripple * vec2(0.0035, 0.005) * roughness) / picture_size).rgb;

    // A simple Fresnel term: water reflects most at a grazing angle.
    float steepness = saturate((eye.y + table_height) / distance(eye.xyz, ground.xyz));
    // From above, the sky that it mirrors is off the picture, and bluer than any in it.
    mirrored *= mix(vec3(1), to_linear(min(zenith.rgb / (horizon.rgb + 0.01), 1.0)), smoothstep_between(0.2, 0.5, steepness));
    vec3 colour = mix(displayed(pond_water.rgb), mirrored * 0.8, mix(0.75, 0.22, steepness) + 0.015 * ripple.y);
    vec4 mud = vec4(displayed(0.45 * pond_water.rgb * vec3(1.3, 0.9, 0.6)), 1) * (0.75 * smoothstep_between(-0.5 - blur, 0.0, from_shore));
    fragment = mix(mud, vec4(mix(colour, mud.rgb, 0.6 * smoothstep_between(0.7, 0.0, from_shore)), 1), saturate(from_shore / blur + 0.5));
}
