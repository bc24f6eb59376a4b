// All that changes a plant from one frame to the next. Flags are 0 or 1.

vec4 moment;        // how far the step has got; whether the season stands still, leaves lie where they fall, leaves turn
vec4 wind;          // its x and z, its strength, its gusts
vec4 slow_cycles;   // in turns: two swells of the gusts; the trunk along the wind and across it
vec4 quick_cycles;  // limbs along and across; twigs along and across
vec4 leaf_cycles;   // two flutters; a falling leaf's flight; and the seconds that a gust takes to cross a unit

vec4 kind_autumn[16];  // colour, and the time of year
vec4 kind_petals[16];  // colour, and the share of buds that flower
vec4 kind_bark[16];    // furrows, scars, flare, the length of the pattern
vec4 kind_twigs[16];   // linear; and how much of the bare sprays shows
vec4 kind_more[16];    // wood.gnarl; the time of year for fruit, which evergreens have too
vec4 kind_spray[16];   // a card's width and its leaves' length, in its length; flutter; the soil's height in a pot
