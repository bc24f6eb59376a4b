// A GL instance is a batch of BATCH things of CORNERS vertices each: drivers pay a fixed cost for an instance, and one quad
// is too little work to carry it. draw.yz holds Thinning's kept and gain.

uniform int first_thing;

int thing_index() { return first_thing + gl_InstanceID * BATCH + gl_VertexID / CORNERS; }
int corner_index() { return gl_VertexID % CORNERS; }

float thinned_area(float rank) { return saturate(3.0 - 2.0 * rank / draw.y) * draw.z; }

// Four random numbers from 0 to 1.
vec4 hash(uint seed) {
    uvec4 bits = (uvec4(seed) + uvec4(1, 2, 3, 4) * 0x9e3779b9u) * 0x85ebca6bu;
    bits = (bits ^ bits >> 15u) * 0xc2b2ae35u;
    bits = (bits ^ bits >> 13u) * 0x27d4eb2fu;
    return vec4(ivec4(bits >> 8u)) / 16777216.0;
}
