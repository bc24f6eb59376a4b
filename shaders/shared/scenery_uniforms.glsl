// The light, the sky and the land. Colours are sRGB unless they are called linear; sizes are in the picture's pixels.

mat4 world_to_shadow;
vec4 toward_sun;  // and the side of a shadow texel, in units
vec4 sunlight;    // linear; and look.shadow
vec4 skylight;    // linear
vec4 bounce;      // linear: the light that the ground sends back up
vec4 ink;         // and the width of its line

vec4 tile;        // corner and size of the part of the picture that is being drawn
vec4 picture;     // its whole size; the middle and the height of its subject
vec4 ray_at_0;    // from the eye through pixel (0, 0), one unit deep; and the row of the horizon
vec4 ray_right;   // what a pixel to the right adds to that; and the eye's distance from its target
vec4 ray_down;    // what a pixel down adds; and the share of a turn that the eye has made

vec4 zenith;      // and the depth of dusk
vec4 horizon;     // and sky.clouds
vec4 glow;        // and its strength
vec4 daylight;    // the light on clouds; and 1 for a moon
vec4 sun_disc;    // its place, its radius, its opacity
vec4 sky_seed;    // where the clouds start; the stars' seed; sky.stars

vec4 turf;         // linear; and metres a unit
vec4 turf_lit;     // linear: the light on it; and the height of the grass, in units
vec4 turf_shaded;  // the same in shadow; and the share of it that has grass
vec4 far_air;      // what the far ground fades to; and how bright the night's own stars are
vec4 rock;         // of the ridges; and their number
vec4 water;        // and the rows from the horizon to the shore, or 0
vec4 sand;         // and the height of the ridges
vec4 woods;        // of their broadleaved trees; and their height
vec4 conifers;     // and their share of the woods
vec4 pond;         // x and z of its middle; its radius
vec4 pond_water;   // where it mirrors nothing
vec4 cover;        // how much snow lies now; land.litter; how many flowers are out
vec4 flower;
vec4 table;        // half its width and half its depth; its height, by which the ground is lower than the tree's foot
vec4 timber;       // linear
vec4 cut;          // where the ground ends to show roots: x and z of the way it faces, its distance, and their depth or 0
vec4 soil;         // linear
vec4 stone;        // linear
vec4 grass_grid;   // x and z of its middle; the spacing of its tufts; their number along its side
