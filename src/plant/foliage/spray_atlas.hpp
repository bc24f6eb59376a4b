#pragma once

#include "base/mipmaps.hpp"
#include "plant/look.hpp"

namespace sapwood {

// The layers of one kind's texture array. Layers 0 to spray_variants - 1 are sprays in leaf.
enum AtlasLayer { blossom_layer = 2, one_leaf_layer, one_flower_layer, bare_layer, atlas_layers };

inline constexpr int atlas_side = 512;

struct AtlasTexels {
    // Red is SprayPart::random. Green is 0.625 * tone (0 on twigs) and blue is 0.98 * reach^2, both of
    // LeafShape::Point. Alpha is coverage.
    std::vector<Colour> texels;
    std::vector<Colour> tints;  // parallel to `texels`; empty unless the leaves have an image
};

AtlasTexels draw_atlas_texels(const Foliage& foliage, int layer);
Mipmaps atlas_mipmaps(std::vector<Colour> texels, int layer);

// The area of one side of the leaves of a spray, in square card lengths, as its texture shows them.
float leaf_area_of_card(const Foliage& foliage);

// Whether draw_atlas_texels gives the same for both.
inline bool same_atlas(const Foliage& a, const Foliage& b) {
    return a.shape == b.shape && a.form == b.form && a.width == b.width && a.teeth == b.teeth && a.image == b.image &&
           a.fine_sprays == b.fine_sprays;
}

}  // namespace sapwood
