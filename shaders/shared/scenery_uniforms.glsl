// The light, the sky and the land. std140 packs these with no gaps, as C++ does, because they go from large to small.
mat4 world_to_shadow;

// Directions and colours, whose fourth number is unused. Colours are sRGB unless they are called linear.
vec4 toward_sun;
vec4 ray_at_0;     // from the eye through pixel (0, 0), one unit deep
vec4 ray_right;    // what a pixel to the right adds to that
vec4 ray_down;     // what a pixel down adds
vec4 sunlight;     // linear
vec4 skylight;     // linear
vec4 bounce;       // linear: the light that the ground sends back up
vec4 ink;
vec4 zenith;
vec4 horizon;
vec4 glow;         // round the sun
vec4 daylight;     // the light on clouds
vec4 turf;         // linear
vec4 turf_lit;     // linear: the light on it in the sun
vec4 ground_shade;  // the share of that light that a shadow takes away
vec4 canopy_shade;  // the share that a closed canopy does; a: how far the crowns are closed
vec4 cloud_light;  // linear: the sun, at the height of the clouds
vec4 haze_light;   // linear: the scattering sky at the horizon ahead; a: 0 under a painted one
vec4 sky_window;   // of the cloud map: its first bearing and its span, in radians, and the sine of its top
vec4 far_air;      // what the far ground fades to
vec4 rock;         // of the ridges; under a scattering sky it is linear, as are woods and flower
vec4 water;        // of the sea
vec4 sand;
vec4 woods;        // of their broadleaved trees
vec4 conifers;
vec4 pond_water;   // its own colour, without the reflection
vec4 flower;
vec4 timber;       // linear: of the table
vec4 soil;         // linear
vec4 stone;        // linear

// In the picture's pixels.
vec2 tile_corner, tile_size;  // of the part that is being drawn
vec2 picture_size;
vec2 sun_centre;
vec2 pixel_shift, lens_shift;  // of this exposure: of everything, and further of what is at infinity

// In units, as x and z.
vec2 pond_centre;
vec2 table_half_size;
vec2 cut_normal;    // the normal of the cutaway plane that shows roots
vec2 grass_centre;  // of the grid of tufts
vec2 canopy_centre;
vec2 glow_bearing;  // the direction round which the sky is brightest
vec2 cloud_offset;  // in the noise that clouds are made of

// In the picture's pixels.
float subject_centre_x, subject_height;  // of the area that the tree is framed in
float horizon_row;
float shore_rows;  // from the horizon to the shore; 0 for no sea
float ridge_height, woods_height;
float sun_radius;
float blur_radius;  // of what is at infinity
float bloom_block;  // the side of a texel of the bloom
float pen_width;  // of the ink style

// In units.
float shadow_texel, shadow_depth;
float canopy_width;
float eye_distance;  // from its target
float grass_height, tuft_spacing;
float pond_radius;
float table_height;  // by which the ground is lower than the tree's foot
float cut_distance;  // of the section from the origin
float root_depth;    // 0 where there is no section

// From 0 to 1.
float eye_turn;         // the camera's azimuth, in turns
float shadow_strength;  // look.shadow
float dusk;
float cloud_cover;
float sun_opacity;
float is_moon;
float night_stars;  // the brightness of the stars beyond star_count, which show only at night
float grass_share;  // of the ground
float conifer_share, snow_cover, litter_share, flower_share;
float baked_sky;  // see Exposure
float farmed;     // whether there are fields

// In metres.
float level_radius;  // of the ground that has no relief
float nearest_tree;
float mist;  // its extinction for each metre

float penumbra;  // the radius of a shadow's blur, for each unit of distance from what casts it
float exposure;
float leaf_mip_bias, hidden_sprays;  // as in Quality
float metres_per_unit;
float glow_strength;
float star_seed, star_count;
float ridge_count;
float tufts_per_side;  // the last uniform; see Renderer::backdrop_is_stale
