#include "output/film/gif/tolerance.hpp"

#include <array>

#include "base/thread_pool.hpp"
#include "output/film/gif/quantiser.hpp"

namespace sapwood {

std::vector<TolerantPixel> pixel_tolerances(const Image& image, std::span<const std::uint8_t> indices, float loss) {
    std::array<std::uint16_t, 256> errors{};  // indexed by contrast: the sum of |green difference| to 4 neighbours
    for (std::size_t contrast = 0; contrast < errors.size(); ++contrast) {
        // A square root gives a smaller file for the same error than a straight line does. Dither is no contrast.
        const float levels = loss * std::min(2.75f * std::sqrt(std::max(static_cast<float>(contrast) - 1, 0.f)), 20.f);
        errors[contrast] = static_cast<std::uint16_t>(10 * levels * levels);
    }
    std::vector<TolerantPixel> allowed_error(image.pixels.size());
    const int width = image.size.x;
    parallel_ranges(image.size.y, 64, [&](int top, int bottom) {
        for (int y = top; y < bottom; ++y) {
            const Colour *row = &image.at(0, y), *above = &image.at(0, std::max(y - 1, 0)),
                         *below = &image.at(0, std::min(y + 1, image.size.y - 1));
            const std::size_t first = static_cast<std::size_t>(y) * width;
            for (int x = 0; x < width; ++x) {
                const int green = row[x].g;
                const int contrast = std::abs(green - row[std::max(x - 1, 0)].g) +
                                     std::abs(green - row[std::min(x + 1, width - 1)].g) +
                                     std::abs(green - above[x].g) + std::abs(green - below[x].g);
                const bool clear = indices[first + x] == clear_index;
                allowed_error[first + x] = {row[x], clear ? std::uint16_t{0} : errors[std::min(contrast, 255)],
                                            indices[first + x], clear};
            }
        }
    });
    return allowed_error;
}

// Alpha is thresholded at 128, which alone would erase twigs thinner than a pixel. So a pixel where alpha peaks across
// a twig is also kept, with probability equal to the twig's coverage. The dither is a fixed pattern (the R2 sequence),
// so a still twig does not flicker. Inside a veil of many twigs, every pixel is dithered, or it would turn solid.
void threshold_alpha(Image& image) {
    constexpr int veil_from = 48, veil_to = 240;
    std::vector<std::uint8_t> alphas(image.pixels.size());
    std::ranges::transform(image.pixels, alphas.begin(), &Colour::a);
    const auto alpha_at = [&](int x, int y) -> int {
        const bool inside = x >= 0 && y >= 0 && x < image.size.x && y < image.size.y;
        return inside ? alphas[static_cast<std::size_t>(y) * image.size.x + x] : 0;
    };
    for (std::size_t i = 0; i < alphas.size(); ++i) {
        const int alpha = alphas[i], x = static_cast<int>(i % image.size.x), y = static_cast<int>(i / image.size.x);
        image.pixels[i].a = alpha >= 128 ? 255 : 0;
        if (alpha == 0 || alpha == 255) continue;
        const int left = alpha_at(x - 1, y), right = alpha_at(x + 1, y), above = alpha_at(x, y - 1),
                  below = alpha_at(x, y + 1);
        const auto [before, after] = left + right < above + below ? std::pair(left, right) : std::pair(above, below);
        const float threshold = glm::fract(0.7548777f * static_cast<float>(x) + 0.5698403f * static_cast<float>(y));
        const auto [clearest, densest] = std::minmax({alpha, left, right, above, below});
        if (clearest >= veil_from && densest <= veil_to)
            image.pixels[i].a = static_cast<float>(alpha) > 255 * threshold ? 255 : 0;
        else if (alpha > before && alpha >= after && static_cast<float>(before + alpha + after) > 255 * threshold)
            image.pixels[i].a = 255;
    }
}

}  // namespace sapwood
