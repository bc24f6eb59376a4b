uniform sampler2DShadow shadow_map;

vec3 shadow_place(vec3 place) { return (world_to_shadow * vec4(place, 1)).xyz; }

// With a normal offset and a depth bias, against shadow acne.
vec3 shadow_place(vec3 place, vec3 normal) { return shadow_place(place + (1.5 * normal + toward_sun.xyz) * shadow_texel); }

// Sun visibility, from 0 to 1. The map's border is empty, so everything outside the map is lit.
float sun_at(vec3 in_shadow_map) { return texture(shadow_map, vec3(in_shadow_map.xy, min(in_shadow_map.z, 1.0))); }
