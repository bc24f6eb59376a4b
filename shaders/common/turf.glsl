// The colour of the ground, which its grass shares.

uniform sampler2D ground_noise;

vec2 patch_place(vec3 place) { return place.xz * (metres_per_unit / 70.0); }

vec3 turf_colour(float patches) { return turf.rgb * (1.0 + vec3(1.5, 0.95, 0.5) * (patches - 0.5)); }

// The fraction of haze over the ground, from 0 to 0.5, at a view depth.
float ground_haze(float depth) { return 0.5 - 0.5 / (1.0 + 0.14 * max(depth / eye_distance - 1.2, 0.0)); }
