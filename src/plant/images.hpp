#pragma once

#include "plant/look.hpp"

// A user's own leaf and bark. Each gives the plant its mean colour, and a texture then tints that. So seasons, haze and
// the formats that have no textures all work as they do without one.
namespace sapwood {

// The appearance, with the colours, the leaf shape and the other values that its images override.
Appearance with_images(Appearance appearance);

// Encodes a colour relative to the mean that with_images chose: texel = colour / (4 * mean), in sRGB.
Colour tint_texel(vec3 colour, Colour mean);

// Decodes such a texel into a factor for a linear colour. It must match tint_of in shaders/common/tone_mapping.glsl.
inline vec3 tint_of(Colour texel) { return glm::pow(4.f * rgb(texel), vec3(2.1f)); }

// A leaf's width and length, of which the greater is 1.
inline vec2 extent_of(const Bitmap& leaf) {
    return vec2(leaf.size) / static_cast<float>(std::max(leaf.size.x, leaf.size.y));
}

}  // namespace sapwood
