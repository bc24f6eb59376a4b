// A GL instance is a batch of BATCH things of CORNERS vertices each: drivers pay a fixed cost for an instance, and one quad
// is too little work to carry it. `draw` holds the first thing's index, and Thinning's kept and gain.

#include "hash.glsl"

int thing_index() { return int(draw.x) + gl_InstanceID * BATCH + gl_VertexID / CORNERS; }
int corner_index() { return gl_VertexID % CORNERS; }

float thinned_area(float rank) { return saturate(3.0 - 2.0 * rank / draw.y) * draw.z; }
