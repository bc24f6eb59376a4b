// A GL instance is a batch of BATCH things of CORNERS vertices each: drivers pay a fixed cost for an instance, and one quad
// is too little work to carry it. The two values below are those of Thinning.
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
