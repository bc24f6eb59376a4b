#pragma once

namespace sapwood {

// From this light.dominance up, a tree keeps its leader for life.
inline constexpr float dominance_of_a_spire = 0.68f;

// The parameters that only the living rule has. The defaults are an oak's. docs/growth.md has the formulas.
struct Life {
    float height = 130;   // segments that sap can travel straight up
    float spread = 130;   // and straight outward
    float growth = 1.8f;  // segments a year, by a tip with a vigour of 1
    float vigour = 2000;  // the most that the grown roots can give; a tip in full light asks for 1
    float maturity = 35;  // years
    float old_age = 160;  // years
    float young_dominance = 0.95f;
    float upkeep = 0.97f;  // the exponent of shedding
    float hierarchy = 0.4f;
    float boughs = 0.8f;
    float thinning = 0;
    float old_buds = 1;
    float rings = 0.02f;   // pipes that each tip adds in a year
    float coarseness = 0;  // 0 leaves it to the number of trees
};

}  // namespace sapwood
