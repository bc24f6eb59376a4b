// One kind of tree at one moment. Colours are sRGB unless they are called linear, and their alpha is unused.
vec4 autumn_colour;
vec4 petal_colour;
vec4 twig_colour;  // linear

float leaf_year;          // the time of year, as season.time; for an evergreen, always summer
float fruit_year;         // the true time of year
float blossom_share;      // of the buds
float bare_twig_opacity;  // of the sprays without their leaves
float furrows;            // wood.bark
float scars;              // wood.scars
float flare;              // wood.flare
float gnarl;              // wood.gnarl
float moss;               // wood.moss
float bark_repeat;        // the length of the bark's pattern, in units
float soil_height;        // in a pot
float card_width;         // of a spray, as a share of its length
float leaf_length;        // of one leaf, as a share of the spray's length
float leaf_flutter;       // how far the wind turns a leaf
