#include "plant/images.hpp"

namespace sapwood {
namespace {

// The image's mean colour, with each channel at least 0.1, because tint_texel divides by it.
Colour base_colour(const Asset& image) { return pack(glm::max(rgb(image.contents->mean), 0.1f)); }

}  // namespace

Appearance with_images(Appearance appearance) {
    auto& [wood, foliage] = appearance;
    if (const Bitmap* leaf = foliage.image.bitmap()) {
        foliage.shape = Foliage::Shape::broad;
        foliage.form = Foliage::Form::plain;
        foliage.width = std::max(extent_of(*leaf).x, 0.1f);
        foliage.colour = base_colour(foliage.image);
    }
    if (wood.image.bitmap()) {
        wood.colour = base_colour(wood.image);
        wood.colour_by = Wood::By::nothing;
        wood.foot_height = wood.scars = 0;
    }
    return appearance;
}

Colour tint_texel(vec3 colour, Colour mean) { return pack(colour / (4.f * rgb(mean))); }

}  // namespace sapwood
