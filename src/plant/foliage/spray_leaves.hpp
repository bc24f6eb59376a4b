#pragma once

#include "plant/animation.hpp"
#include "plant/foliage/spray_layout.hpp"
#include "plant/thinning.hpp"

namespace sapwood {

// One leaf, flower or sprig of needles, in the world.
struct SprayLeaf {
    vec3 stalk, axis;  // a flower is centred on its stalk, and its axis is a radius
    vec3 side;         // from the midrib to the edge
    vec3 colour;
    Profile profile;
};

// Takes sprays apart, for the formats that cannot use the atlas.
class SprayLeaves {
public:
    // A share under 1 gives fewer and larger leaves.
    SprayLeaves(const Foliage& foliage, float share);

    // Appends those that are out at this moment.
    void add(const Spray& spray, const glsl::Animation& animation, std::vector<SprayLeaf>& leaves) const;

    // Appends the twigs that bear them, with the profile of wood and no width.
    void add_twigs(const Spray& spray, const glsl::Animation& animation, std::vector<SprayLeaf>& twigs) const;

private:
    void add(const Spray& spray, const glsl::Animation& animation, bool flowers, std::vector<SprayLeaf>& leaves) const;

    std::array<SprayLayout, spray_variants> layouts_;
    Profile profile_;
    float width_;  // of a leaf in its lengths, or of a sprig in the card's
    Thinning thinning_;
};

}  // namespace sapwood
