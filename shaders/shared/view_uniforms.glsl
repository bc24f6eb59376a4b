// How the eye, or the sun, sees the world. The picture's top row is the framebuffer's first.
mat4 world_to_clip;
vec4 eye;  // homogeneous: a place and 1, or for the sun a direction and 0
vec4 air;  // sRGB: what distant things fade to

vec2 half_viewport;     // pixels
vec2 haze_axis;         // x and z of the direction to the eye
float focal_length;     // pixels per unit at a depth of 1
float near_depth;       // nearer things are clipped
float forest_haze;      // forest.haze
float per_forest_spread;  // 1 over the distance of the farthest tree from the origin; 0 for a single tree
