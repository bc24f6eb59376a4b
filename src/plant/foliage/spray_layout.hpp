#pragma once

#include <vector>

#include "plant/look.hpp"

// What lies on a spray's card. The card is a rhombus 1 long, from (0, 0) to (0, 1), and hangs on its twig at the hub.
namespace sapwood {

inline constexpr float spray_hub = 0.28f;
inline constexpr int spray_variants = 2;

// A twig, a leaf or a flower. A flower's diameter runs from `from` to `to`.
struct SprayPart {
    vec2 from, to;
    float random;  // from 0 to 1: decides its tilt, its tint, and when it opens, turns and falls
};

struct SprayLayout {
    std::vector<SprayPart> twigs, leaves, flowers;
};

SprayLayout lay_out_spray(const Foliage& foliage, int variant);

float spray_length(const Foliage& foliage);  // segment lengths
float spray_width(const Foliage& foliage);   // card lengths, as are the next two
float spray_leaf_length(const Foliage& foliage);
float spray_cover(const Foliage& foliage);  // about the area of its leaves

}  // namespace sapwood
