#include "base/mipmaps.hpp"

#include <array>

namespace sapwood {
namespace {

std::vector<Colour> halved(const std::vector<Colour>& texels, int side) {
    std::vector<Colour> half(side * side / 4);
    for (int y = 0; y < side / 2; ++y) {
        for (int x = 0; x < side / 2; ++x) {
            const Colour* corner = &texels[2 * (y * side + x)];
            const std::array four{corner[0], corner[1], corner[side], corner[side + 1]};
            ivec2 sum(0);
            for (const Colour texel : four) sum += ivec2(texel.g, 1) * (texel.a + 1);
            const Colour fullest = std::ranges::max(four, {}, &Colour::a);
            half[y * side / 2 + x] = {fullest.r, static_cast<std::uint8_t>(sum.x / sum.y), fullest.b,
                                      static_cast<std::uint8_t>(sum.y / 4 - 1)};
        }
    }
    return half;
}

// Scales alpha so that this fraction of the texels passes an alpha test at 0.5.
void keep_coverage(std::vector<Colour>& texels, double share) {
    std::array<int, 256> counts{};
    for (const Colour texel : texels) ++counts[texel.a];
    int cut = 255;
    for (double wanted = share * static_cast<double>(texels.size()); cut > 1 && (wanted -= counts[cut]) > 0;) --cut;
    for (Colour& texel : texels) texel.a = static_cast<std::uint8_t>(std::min(255, texel.a * 136 / cut));
}

}  // namespace

Mipmaps blended_mipmaps(std::vector<Colour> texels, int side) {
    Mipmaps mipmaps;
    mipmaps.push_back(std::move(texels));
    for (; side > 8; side /= 2) mipmaps.push_back(halved(mipmaps.back(), side));
    return mipmaps;
}

Mipmaps cutout_mipmaps(std::vector<Colour> texels, int side) {
    const auto covered = std::ranges::count_if(texels, [](Colour texel) { return texel.a > 127; });
    const double share = static_cast<double>(covered) / (side * side);
    Mipmaps mipmaps = blended_mipmaps(std::move(texels), side);
    for (std::size_t level = 1; level < mipmaps.size(); ++level) keep_coverage(mipmaps[level], share);
    return mipmaps;
}

}  // namespace sapwood
