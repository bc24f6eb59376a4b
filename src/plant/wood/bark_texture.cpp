#include "plant/wood/bark_texture.hpp"

#include "base/noise.hpp"

namespace sapwood {
namespace {

float stretched(vec2 place, ivec2 cells) { return tiling_noise(place * vec2(cells), cells); }

// Furrows run where a stretched noise crosses its middle, so they meet and part as real ones do.
float height_at(vec2 place) {
    place.x += 0.016f * stretched(place, {7, 13}) + 0.006f * stretched(place, {19, 43});
    const auto plate = [&](ivec2 cells, float steepness) {
        return 1 - std::exp(-steepness * std::abs(stretched(place, cells) - 0.5f));
    };
    const float ridges = plate({19, 3}, 7) * (0.55f + 0.45f * plate({37, 7}, 9));
    const float cracked = 0.75f + 0.25f * plate({13, 23}, 18);
    return 0.85f * ridges * cracked + 0.17f * stretched(place, {63, 31}) + 0.1f * stretched(2.f * place, {63, 53});
}

}  // namespace

std::vector<Colour> draw_bark() {
    const auto place_of = [](int x, int y) { return vec2(x, y) / static_cast<float>(bark_side); };
    std::vector<float> heights;
    for (int y = 0; y < bark_side; ++y)
        for (int x = 0; x < bark_side; ++x) heights.push_back(height_at(place_of(x, y)));
    const auto height = [&](int x, int y) {
        return heights[(y & (bark_side - 1)) * bark_side + (x & (bark_side - 1))];
    };
    std::vector<Colour> texels;
    for (int y = 0; y < bark_side; ++y) {
        for (int x = 0; x < bark_side; ++x) {
            const vec2 slope(height(x + 1, y) - height(x - 1, y), height(x, y + 1) - height(x, y - 1));
            const vec2 place = place_of(x, y);
            const float blotches = 0.55f * stretched(place, {4, 7}) + 0.35f * stretched(place, {9, 37}) +
                                   0.1f * stretched(place, {41, 61});
            texels.push_back(pack({height(x, y), 0.5f + 0.8f * slope}, blotches));
        }
    }
    return texels;
}

}  // namespace sapwood
