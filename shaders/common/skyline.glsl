uniform sampler2D skylines;  // a row for each ridge, and then the shore

const float shore_line = 8.0;

// The azimuth, in turns, at a pixel column.
float bearing_at(float column) { return eye_turn + (column - subject_centre_x) / (6.0 * subject_height); }

float skyline(float line, float bearing) { return textureLod(skylines, vec2(bearing, (line + 0.5) / 9.0), 0.0).r; }
