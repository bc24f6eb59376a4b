// All that changes a plant from one frame to the next. A cycle is a phase in turns, and a flag is 0 or 1.
vec4 slow_cycles;     // two gust waves; the trunk's sway along the wind and across it
vec4 quick_cycles;    // the limbs' sway along and across; the twigs' along and across
vec2 flutter_cycles;  // a leaf's, along and across
vec2 wind_vector;     // x and z, as long as its strength

float wind_strength;
float gustiness;         // wind.gusts
float gust_delay;        // the seconds that a gust takes to cross a unit
float falling_cycle;     // of a leaf's repeating fall, when the season is still
float step_fraction;     // how far the growth step has got, which blends the two keyframes
float season_is_still;   // flag: no years pass
float fallen_things_lie;  // flag: there is a ground for leaves and fruit to lie on
float leaves_turn;       // flag: their colour follows the season

KindUniforms kinds[16];
