#include "lighting.glsl"
#include "shadowing.glsl"

uniform sampler2D bark_map;  // stretched, its furrows serve as wood grain

in vec3 place;
flat in vec3 normal;
flat in vec3 grain;

out vec4 fragment;

void main() {
    vec3 on_table = place / table_half_size.x;
    vec4 figure = texture(bark_map, vec2(dot(on_table, 1.0 - grain) * 1.1, dot(on_table, grain) * 0.13));
    vec3 colour = timber.rgb * (0.55 + 0.45 * figure.r + 0.45 * figure.a);
    float sun = saturate(dot(normal, toward_sun.xyz)) * sun_at(shadow_place(place, normal));
    float sky = on_table.y < -0.072 ? 0.55 : 1.0, sheen = pow(1.0 - saturate(dot(normal, normalize(eye.xyz - place))), 4.0);
    fragment = vec4(colour * (ambient(normal, sky) + sunlight.rgb * sun) + skylight.rgb * (0.12 * sheen * sky), 1);
}
