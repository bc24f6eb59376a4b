#include "model/materials.hpp"

#include <fmt/format.h>
#include <glm/gtc/color_space.hpp>

#include "base/bitmap.hpp"
#include "plant/foliage/spray_layout.hpp"
#include "plant/images.hpp"
#include "plant/wood/bark_texture.hpp"

namespace sapwood {
namespace {

Colour encoded(vec3 light, float alpha = 1) {
    return pack(glm::convertLinearToSRGB(glm::clamp(light, 0.f, 1.f)), alpha);
}

// An image of `squares` square tiles in a row. texel_of(square, index) indexes a tile bottom row first, as OpenGL
// textures do; the image is top row first.
Image upright(int side, int squares, auto texel_of) {
    Image image{{side * squares, side}};
    for_each_pixel(image.size, [&](ivec2 at) {
        image.pixels.push_back(texel_of(at.x / side, (side - 1 - at.y) * side + at.x % side));
    });
    image.opaque = std::ranges::all_of(image.pixels, [](Colour pixel) { return pixel.a == 255; });
    return image;
}

std::vector<Colour> relief_of(const Wood& wood) { return wood.image.bitmap() ? draw_bark_relief(wood) : draw_bark(); }

// Bakes the bark colour that shaders/tube.frag computes.
Image paint_bark(const Wood& wood, vec3 colour) {
    if (wood.image.bitmap()) {
        const std::vector<Colour> tints = draw_bark_tints(wood);
        return upright(bark_side, 1, [&](int, int i) { return encoded(colour * tint_of(tints[i])); });
    }
    const std::vector<Colour> relief = draw_bark();
    return upright(bark_side, 1, [&](int, int i) {
        const float height = rgb(relief[i]).r, blotch = static_cast<float>(relief[i].a) / 255;
        const float hollow = 1 + wood.bark * 1.35f * (height - 0.56f);
        const float scar = wood.scars > 0 ? smoothstep(-0.025f, 0.025f, blotch - 0.72f + 0.22f * wood.scars) : 0;
        return encoded(glm::mix(colour * hollow * (0.8f + 0.4f * blotch), vec3(0.022f, 0.019f, 0.016f), 0.9f * scar));
    });
}

// Bakes the leaf colour that shaders/spray.frag computes. Transparent texels get a colour too, or mipmaps would give
// the leaves dark fringes.
Image paint_cards(const Foliage& foliage, Surface surface, vec3 colour, vec3 spread) {
    const bool leaves = surface == Surface::leaves, bare = surface == Surface::twigs;
    if (leaves) colour *= vec3(1.15f, 1.05f, 0.7f);  // imitates the renderer's yellowish translucency
    std::vector<AtlasTexels> layers(leaves ? spray_variants : 1);
    for (int square = 0; square < std::ssize(layers); ++square)
        layers[square] = draw_atlas_texels(foliage, leaves ? square : bare ? bare_layer : blossom_layer);
    return upright(atlas_side, static_cast<int>(layers.size()), [&](int square, int i) {
        const Colour texel = layers[square].texels[i];
        const float random = rgb(texel).r, tone = 1.6f * rgb(texel).g, coverage = static_cast<float>(texel.a) / 255;
        if (bare) return encoded(colour, 2 * coverage);
        const vec3 tint = leaves && foliage.image.bitmap() ? tint_of(layers[square].tints[i]) : vec3(1);
        const float lean = std::abs(glm::fract(3 * random) * 2 - 1) - 0.5f;
        const vec3 blade = colour * (1.f + spread * (2 * random - 1)) * tint * (tone * tone * (1 + 0.45f * lean));
        return encoded(glm::mix(vec3(0.06f, 0.04f, 0.025f), blade, saturate(3 * tone - 0.6f)), coverage);
    });
}

}  // namespace

std::string name_of(Model::Part part) {
    constexpr std::array names{"bark", "pot", "leaves", "blossom", "twigs", "spikes", "fruit"};
    const char* name = names.at(static_cast<int>(part.surface));
    return part.kind == 0 ? name : fmt::format("{}-{}", name, part.kind + 1);
}

float roughness_of(Surface surface) {
    constexpr std::array roughness{0.95f, 0.6f, 0.85f, 0.9f, 0.95f, 0.75f, 0.4f};
    return roughness.at(static_cast<int>(surface));
}

std::optional<Image> paint_colour_map(const Model& model, Model::Part part, vec3 colour) {
    const auto& [wood, foliage] = model.state().kinds[part.kind];
    if (part.surface == Surface::bark) return paint_bark(wood, colour);
    if (is_card(part.surface)) return paint_cards(foliage, part.surface, colour, model.meshes().at(part).spread);
    return std::nullopt;
}

Image paint_bark_normals(const Wood& wood) {
    const std::vector<Colour> relief = relief_of(wood);
    return upright(bark_side, 1, [&](int, int i) {
        const vec2 slope = (vec2(rgb(relief[i]).g, rgb(relief[i]).b) - 0.5f) * (4.6f * wood.bark);
        return pack(0.5f + 0.5f * glm::normalize(vec3(-slope, 1)));
    });
}

}  // namespace sapwood
