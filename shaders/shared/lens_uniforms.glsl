// How the eye, or the sun, sees the world. The picture's top row is the framebuffer's first.

mat4 world_to_clip;
vec4 viewport;     // half its size in pixels; pixels a unit at a depth of 1; the nearest depth
vec4 eye;          // its place and 1, or for the sun its direction and 0
vec4 forest_haze;  // x and z of the way to the eye; forest.haze; 1 over the forest's spread
vec4 air;          // in sRGB, what distant things fade to
