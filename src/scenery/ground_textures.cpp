#include "scenery/ground_textures.hpp"

#include "base/noise.hpp"

namespace sapwood {

std::vector<Colour> draw_ground_noise() {
    std::vector<Colour> texels;
    for (int y = 0; y < noise_side; ++y) {
        for (int x = 0; x < noise_side; ++x) {
            const vec2 place = vec2(x, y) / static_cast<float>(noise_side);
            const auto octave = [&](int cells) {
                return tiling_noise(place * static_cast<float>(cells), ivec2(cells));
            };
            const float grain = 0.4f * uniform(2, y * noise_side + x) + 0.35f * octave(64) + 0.25f * octave(12);
            const float patches = 0.5f * octave(8) + 0.28f * octave(27) + 0.22f * octave(61);
            texels.push_back(pack({grain, patches, noise(vec2(x, y))}));
        }
    }
    return texels;
}

Mipmaps draw_grass_tuft() {
    constexpr int blades = 26;
    std::vector<Colour> texels(tuft_side * tuft_side, {128, 128, 0, 0});
    for (int blade = 0; blade < blades; ++blade) {
        const Key random = derive(3, blade);
        const float root = 0.16f + 0.68f * byte_of(random, 0), off_centre = root - 0.5f;
        const float height = (0.3f + 0.68f * byte_of(random, 1)) * (1 - 3 * off_centre * off_centre);
        const float lean =
            std::clamp(0.4f * (byte_of(random, 2) - 0.5f) + 0.3f * off_centre, 0.02f - root, 0.98f - root);
        for (int y = 0; static_cast<float>(y) < height * tuft_side; ++y) {
            const float along = static_cast<float>(y) / (height * tuft_side);
            const float centre = (root + lean * along * along) * tuft_side, radius = 1.5f * (1 - along * along);
            for (int x = std::max(0, static_cast<int>(centre) - 3); x < std::min<float>(tuft_side, centre + 4); ++x) {
                const std::uint8_t coverage = to_byte(0.5f + (radius - std::abs(static_cast<float>(x) - centre)) / 2);
                Colour& texel = texels[y * tuft_side + x];
                if (coverage >= texel.a) texel = {128, to_byte(byte_of(random, 3)), 0, coverage};
            }
        }
    }
    return cutout_mipmaps(std::move(texels), tuft_side);
}

float grass_cover(const Land& land) {
    const vec3 colour = rgb(land.colour);
    return glm::mix(0.06f, 1.f, smoothstep(0.6f, 0.82f, (colour.g - colour.b) / std::max(colour.r - colour.b, 1e-3f)));
}

}  // namespace sapwood
