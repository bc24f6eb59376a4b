#include "shape/overdraw.hpp"

#include "growth/parallel.hpp"

namespace sapwood {
namespace {

constexpr float faint = 0.05f;  // a mark is hidden where less than this share of it would come through
constexpr int lanes = 4;        // cells handled at once

// How much still shows through each cell of a strip of the picture, as marks are added from near to far.
class Veil {
public:
    Veil(float cells_a_pixel, int width, int top, int bottom)
        : scale_(cells_a_pixel),
          width_(width),
          stride_(width + lanes),
          top_(top),
          bottom_(bottom),
          clear_(static_cast<std::size_t>(stride_) * (bottom - top), 1) {}

    // False if the mark does not show in this strip.
    bool add(const Mark& mark) {
        const vec2 a = mark.a * scale_, b = mark.b * scale_;
        const bool is_leaf = leaf_outlines[static_cast<int>(mark.profile)].is_leaf > 0;
        const float reach = std::max(mark.radius_a, mark.radius_b) * scale_ * (is_leaf ? 0.6f : 1) + 0.2f;
        const vec2 first(0, top_), last(width_, bottom_);
        const ivec2 low = glm::clamp(glm::min(a, b) - reach, first, last);
        const ivec2 high = glm::clamp(glm::max(a, b) + reach + 1.f, first, last);
        return any_clear(low, high) && cover(mark, low, high, is_leaf);
    }

private:
    float* row(int y) { return &clear_[static_cast<std::size_t>(y - top_) * stride_]; }

    bool any_clear(ivec2 low, ivec2 high) {
        for (int y = low.y; y < high.y; ++y) {
            const float* cells = row(y);
            for (int x = low.x; x < high.x; ++x)
                if (cells[x] > faint) return true;
        }
        return false;
    }

    // Veils the cells under a plainer shape than the shader's: no caps, and leaves as pointed ovals. True if any cell
    // under or beside it was still clear.
    bool cover(const Mark& mark, ivec2 low, ivec2 high, bool is_leaf) {
        const vec2 middle = (mark.a + mark.b) * (scale_ / 2), axis = (mark.b - mark.a) * scale_;
        const float length = glm::length(axis), outer = std::max(mark.radius_a, mark.radius_b) * scale_;
        float radius = std::min(mark.radius_a, mark.radius_b) * scale_, half = length / 2;
        const float far_across = outer + 0.55f, far_along = half + 0.55f + (is_leaf ? 0 : outer);
        if (mark.profile == Profile::blossom) half = radius *= 0.7f;
        const int cells_to_visit = (high.x - low.x) * (high.y - low.y);
        if (length < 1e-3f || far_across * far_along * 60 < static_cast<float>(cells_to_visit)) return true;
        const vec2 along = axis / length;
        const float solid = mark.profile == Profile::needles ? 0.6f : 1;
        const float opacity = solid * static_cast<float>(std::min(mark.colour_a.a, mark.colour_b.a)) / 255;
        const float narrowing = is_leaf ? radius / (half * half) : 0;
        const float widest = std::min(2 * radius, 1.f), longest = std::min(2 * half, 1.f);
        std::array<int, lanes> shows{};
        for (int y = low.y; y < high.y; ++y) {
            const float dy = static_cast<float>(y) + 0.5f - middle.y;
            for (int x = low.x; x < high.x; x += lanes) {
                float* cells = row(y) + x;
#pragma GCC unroll 1  // unrolled first, it would not be vectorised
                for (int lane = 0; lane < lanes; ++lane) {
                    const float dx = static_cast<float>(x + lane) + 0.5f - middle.x;
                    const float u = std::abs(dx * along.x + dy * along.y);
                    const float v = std::abs(dy * along.x - dx * along.y) + narrowing * u * u;
                    const float across = std::min(std::max(radius + 0.5f - v, 0.f), widest);
                    const float lengthwise = std::min(std::max(half + 0.5f - u, 0.f), longest);
                    shows[lane] |= int(cells[lane] > faint) & int(v < far_across) & int(u < far_along);
                    cells[lane] = std::max(cells[lane] * (1 - opacity * across * lengthwise), 1e-3f);  // no denormals
                }
            }
        }
        return shows != std::array<int, lanes>{};
    }

    float scale_;
    int width_, stride_, top_, bottom_;
    std::vector<float> clear_;
};

}  // namespace

std::vector<Mark> without_hidden(std::span<const Mark> far_to_near, vec2 picture_size) {
    // The number of strips is fixed, so that the picture does not depend on the thread count.
    constexpr int strips = 2;
    const float cells_a_pixel = std::min(0.5f, 2048 / std::max(picture_size.x, picture_size.y));
    const ivec2 cells = glm::ceil(picture_size * cells_a_pixel);
    std::array<std::vector<std::uint8_t>, strips> shown;
    parallel_for(strips, [&](std::size_t strip) {
        Veil veil(cells_a_pixel, cells.x, cells.y * int(strip) / strips, cells.y * int(strip + 1) / strips);
        shown[strip].resize(far_to_near.size());
        for (std::size_t i = far_to_near.size(); i-- > 0;) shown[strip][i] = veil.add(far_to_near[i]);
    });
    std::vector<Mark> marks;
    marks.reserve(far_to_near.size());
    for (std::size_t i = 0; i < far_to_near.size(); ++i)
        if (std::ranges::any_of(shown, [&](const auto& in_strip) { return in_strip[i]; }))
            marks.push_back(far_to_near[i]);
    return marks;
}

}  // namespace sapwood
