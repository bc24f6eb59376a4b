#pragma once

#include "base/mipmaps.hpp"
#include "plant/look.hpp"

namespace sapwood {

// The layers of one kind's atlas. The first spray_variants are sprays in leaf.
enum AtlasLayer { blossom_layer = 2, one_leaf_layer, one_flower_layer, bare_layer, atlas_layers };

inline constexpr int atlas_side = 512;

struct AtlasTexels {
    // Each holds its leaf's dice, its tone, the square of its reach and its coverage; see SprayPart and
    // LeafShape::Point. A tone of 1 is stored as 0.625, and twigs have 0.
    std::vector<Colour> texels;
    std::vector<Colour> tints;  // beside them, if the leaves have an image
};

AtlasTexels draw_atlas_texels(const Foliage& foliage, int layer);
Mipmaps atlas_mipmaps(std::vector<Colour> texels, int layer);

// Whether draw_atlas_texels gives the same for both.
inline bool same_atlas(const Foliage& a, const Foliage& b) {
    return a.shape == b.shape && a.form == b.form && a.width == b.width && a.teeth == b.teeth && a.image == b.image;
}

}  // namespace sapwood
