#include "plant/wood/bark_texture.hpp"

#include "base/noise.hpp"
#include "plant/images.hpp"

namespace sapwood {
namespace {

float stretched(vec2 place, ivec2 cells) { return tiling_noise(place * vec2(cells), cells); }

// Furrows follow the 0.5 contour of a noise that is stretched along the limb, so they merge and split as real ones do.
float height_at(vec2 place) {
    place.x += 0.012f * stretched(place, {9, 17}) + 0.006f * stretched(place, {23, 47});
    const auto plate = [&](ivec2 cells, float steepness) {
        return 1 - std::exp(-steepness * std::abs(stretched(place, cells) - 0.5f));
    };
    const float ridges = plate({23, 5}, 9) * (0.5f + 0.5f * plate({41, 11}, 10));
    const float cracked = 0.62f + 0.38f * plate({17, 27}, 20);
    return 0.85f * ridges * cracked + 0.15f * stretched(place, {63, 43}) + 0.14f * stretched(2.f * place, {63, 61});
}

// Builds the texture that draw_bark describes. `height_of` takes texel coordinates, and `blotches_at` takes coordinates
// from 0 to 1.
std::vector<Colour> relief_of(auto height_of, auto blotches_at) {
    std::vector<float> heights;
    for_each_pixel(ivec2(bark_side), [&](ivec2 at) { heights.push_back(height_of(at)); });
    const auto height = [&](int x, int y) {
        return heights[(y & (bark_side - 1)) * bark_side + (x & (bark_side - 1))];
    };
    std::vector<Colour> texels;
    for_each_pixel(ivec2(bark_side), [&](ivec2 at) {
        const vec2 slope(height(at.x + 1, at.y) - height(at.x - 1, at.y),
                         height(at.x, at.y + 1) - height(at.x, at.y - 1));
        texels.push_back(pack({height(at.x, at.y), 0.5f + 0.8f * slope}, blotches_at(vec2(at) / float{bark_side})));
    });
    return texels;
}

// With y up the limb.
vec3 colour_at(const Wood& wood, ivec2 at) {
    const Bitmap& image = *wood.image.bitmap();
    return rgb(image[ivec2(at.x, bark_side - 1 - at.y) * image.size / bark_side]);
}

}  // namespace

std::vector<Colour> draw_bark() {
    return relief_of([](ivec2 at) { return height_at(vec2(at) / float{bark_side}); },
                     [](vec2 place) {
                         return 0.55f * stretched(place, {4, 7}) + 0.35f * stretched(place, {9, 37}) +
                                0.1f * stretched(place, {41, 61});
                     });
}

std::vector<Colour> draw_bark_relief(const Wood& wood) {
    return relief_of([&](ivec2 at) { return 0.56f + glm::dot(colour_at(wood, at) - rgb(wood.colour), vec3(0.2f)); },
                     [](vec2) { return 0.5f; });
}

std::vector<Colour> draw_bark_tints(const Wood& wood) {
    std::vector<Colour> texels;
    for_each_pixel(ivec2(bark_side), [&](ivec2 at) { texels.push_back(tint_texel(colour_at(wood, at), wood.colour)); });
    return texels;
}

}  // namespace sapwood
