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

// Expands sprays into separate leaves, for the formats that cannot use the atlas.
class SprayLeaves {
public:
    // `share` is the fraction of the leaves to keep. Those kept are enlarged to the same total area; see Thinning.
    SprayLeaves(const Foliage& foliage, float share);

    // Appends the leaves and flowers that are on the spray at this time of year.
    void add(const Spray& spray, const glsl::Animation& animation, std::vector<SprayLeaf>& leaves) const;

    // Appends the twigs that bear them, with the profile of wood and no width.
    void add_twigs(const Spray& spray, const glsl::Animation& animation, std::vector<SprayLeaf>& twigs) const;

private:
    void add(const Spray& spray, const glsl::Animation& animation, bool flowers, std::vector<SprayLeaf>& leaves) const;

    std::array<SprayLayout, spray_variants> layouts_;
    Profile profile_;
    float width_;  // of a leaf, in leaf lengths; for needles, of a sprig, in card lengths
    Thinning thinning_;
};

}  // namespace sapwood
