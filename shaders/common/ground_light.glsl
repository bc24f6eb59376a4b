// What the trees take from the light on the ground.

uniform sampler2D canopy;

// The share of the sky that the crowns would hide, if they were closed.
float canopy_over(vec3 place) { return textureLod(canopy, 0.5 + (place.xz - canopy_centre) / canopy_width, 0.0).r; }

// The factor for the ground's light. Under a canopy the grass is thin too, and the soil shows.
vec3 ground_light(float sun, float covered) {
    vec3 soil_showing = mix(vec3(1), vec3(0.8, 0.76, 0.75), smoothstep_between(0.3, 0.8, covered) * (1.0 - snow_cover));
    return (1.0 - ground_shade.rgb * (1.0 - sun) - canopy_shade.rgb * (0.8 * canopy_shade.a * covered)) * soil_showing;
}
