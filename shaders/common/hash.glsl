// Four random numbers from 0 to 1.
vec4 hash(uint seed) {
    uvec4 bits = (uvec4(seed) + uvec4(1, 2, 3, 4) * 0x9e3779b9u) * 0x85ebca6bu;
    bits = (bits ^ bits >> 15u) * 0xc2b2ae35u;
    bits = (bits ^ bits >> 13u) * 0x27d4eb2fu;
    return vec4(ivec4(bits >> 8u)) / 16777216.0;
}
