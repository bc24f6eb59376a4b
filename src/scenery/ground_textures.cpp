#include "scenery/ground_textures.hpp"

#include "base/noise.hpp"

namespace sapwood {
namespace {

// Blends a level run of texels, `radius` each side of `centre`.
void dab(std::vector<vec4>& texels, float centre, int row, float radius, vec3 value) {
    for (int x = static_cast<int>(std::floor(centre - radius - 0.5f)); static_cast<float>(x) <= centre + radius + 0.5f;
         ++x) {
        const float covered =
            std::clamp(radius + 0.5f - std::abs(static_cast<float>(x) - centre), 0.f, std::min(2 * radius, 1.f));
        vec4& texel = texels[std::min(row, sward_size.y - 2) * sward_size.x + (x & (sward_size.x - 1))];
        texel = glm::mix(texel, vec4(value, 1), covered);
    }
}

// Most are leaves, which arch over. A few are stalks, which stand above them with a head of seed or a flower.
void draw_blade(std::vector<vec4>& texels, Key key, float nearness) {
    const float along_strip = uniform(key, 0), clump = tiling_noise({14 * along_strip, 0}, {14, 1});
    const bool is_stalk = byte_of(key, 1) < 0.085f, flowers = is_stalk && byte_of(key, 2) < 0.12f;
    const float share =
        is_stalk ? 0.55f + 0.4f * byte_of(key, 3) : (0.16f + 0.52f * byte_of(key, 3)) * (0.55f + 0.65f * clump);
    const float height = sward_size.y * share * (1 - 0.3f * nearness),
                lean = (byte_of(key, 4) - 0.5f) * height * (is_stalk ? 0.35f : 1.1f);
    const float dryness = is_stalk || byte_of(key, 5) < 0.1f ? 0.6f + 0.4f * byte_of(key, 6) : 0.35f * byte_of(key, 6);
    const float brightness = 0.45f + 0.55f * byte_of(key, 7);
    for (int row = 0; static_cast<float>(row) < height; ++row) {
        const float along = static_cast<float>(row) / height, left = height - static_cast<float>(row);
        const float head = flowers ? 3.2f * std::sqrt(saturate(1 - (left - 2.5f) * (left - 2.5f) / 6.25f))
                                   : 1.1f * std::sin(pi * saturate(left / 17));
        const float radius = is_stalk ? std::max(0.3f, head) : 0.95f * (1 - along * along * along);
        const float unshaded = 0.3f + 0.7f * smoothstep(0, 0.5f, static_cast<float>(row) / sward_size.y);
        dab(texels, along_strip * sward_size.x + lean * along * (0.3f + 0.7f * along), row, radius,
            {dryness, brightness * unshaded, flowers && left < 5});
    }
}

// The distance to the nearest of a jittered grid of points, in a unit cube that tiles.
float worley(vec3 place, int cells) {
    const vec3 scaled = place * static_cast<float>(cells);
    float nearest = 1;
    for (int k = 0; k < 8; ++k) {
        const ivec3 cell = ivec3(glm::floor(scaled - 0.5f)) + ivec3(k & 1, k >> 1 & 1, k >> 2),
                    wrapped = (cell + cells) % cells;
        const Key key = derive(cells, (wrapped.z * cells + wrapped.y) * cells + wrapped.x);
        const vec3 offset =
            vec3(cell) + 0.15f + 0.7f * vec3(byte_of(key, 0), byte_of(key, 1), byte_of(key, 2)) - scaled;
        nearest = std::min(nearest, glm::dot(offset, offset));
    }
    return std::sqrt(nearest);
}

}  // namespace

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

std::vector<Colour> draw_sward() {
    constexpr int blades = 900;
    std::vector<vec4> texels(sward_size.x * sward_size.y, vec4(0));
    for (int blade = 0; blade < blades; ++blade)
        draw_blade(texels, derive(4, blade), static_cast<float>(blade) / blades);
    std::vector<Colour> packed(texels.size());
    std::ranges::transform(texels, packed.begin(), [](vec4 texel) { return pack(texel, texel.a); });
    return packed;
}

std::vector<std::uint8_t> draw_billows() {
    std::vector<std::uint8_t> texels;
    for (int i = 0; i < billow_side * billow_side * billow_side; ++i) {
        const vec3 place =
            vec3(i % billow_side, i / billow_side % billow_side, i / (billow_side * billow_side)) / float{billow_side};
        texels.push_back(to_byte(1.15f - 0.9f * worley(place, 4) - 0.35f * worley(place, 9)));
    }
    return texels;
}

float grass_cover(const Land& land) {
    const vec3 colour = rgb(land.colour);
    return glm::mix(0.06f, 1.f, smoothstep(0.6f, 0.82f, (colour.g - colour.b) / std::max(colour.r - colour.b, 1e-3f)));
}

}  // namespace sapwood
