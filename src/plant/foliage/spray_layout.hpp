#pragma once

#include <vector>

#include "plant/look.hpp"

// The layout of a spray: a textured card that shows a twig and its leaves. The card is a rhombus whose long axis runs
// from (0, 0) to (0, 1). It is attached to the wood at its hub, (0, spray_hub).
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

float spray_length(const Foliage& foliage);  // in segment lengths
float spray_width(const Foliage& foliage);   // in card lengths, as is spray_leaf_length
float spray_leaf_length(const Foliage& foliage);
float spray_cover(const Foliage& foliage);  // about the area of its leaves, in square card lengths

}  // namespace sapwood
