// One GL instance draws BATCH items of CORNERS vertices each, because drivers pay a fixed cost per instance that a
// single quad cannot amortise. The two values below are `kept` and `gain` in src/plant/thinning.hpp.
#define thinning_kept draw.y
#define thinning_gain draw.z

uniform int first_item;

int item_index() { return first_item + gl_InstanceID * BATCH + gl_VertexID / CORNERS; }
int corner_index() { return gl_VertexID % CORNERS; }

float thinned_area(float rank) { return saturate(3.0 - 2.0 * rank / thinning_kept) * thinning_gain; }

// Four random numbers from 0 to 1.
vec4 hash(uint seed) {
    uvec4 bits = (uvec4(seed) + uvec4(1, 2, 3, 4) * 0x9e3779b9u) * 0x85ebca6bu;
    bits = (bits ^ bits >> 15u) * 0xc2b2ae35u;
    bits = (bits ^ bits >> 13u) * 0x27d4eb2fu;
    return vec4(ivec4(bits >> 8u)) / 16777216.0;
}
