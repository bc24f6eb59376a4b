#include "shape/veil.hpp"

namespace sapwood {
namespace {

constexpr int lanes = 4;  // cells handled at once

// How far past its end a mark is sure to cover, in cells. The caps of thin marks are mostly fringe.
float overrun(const Mark& mark, Mark::Mitre mitre, float radius, vec2 along) {
    if (mark.profile == Profile::blossom) return radius;
    if (mark.profile != Profile::round || radius < 0.5f || mark.colour_a.a < 255) return 0;
    if (mitre.round()) return radius;
    return 0.5f + radius * std::abs(glm::dot(vec2(mitre.x, mitre.y), along)) / Mark::Mitre::unit;
}

}  // namespace

Veil::Veil(float cells_a_pixel, int left, ivec2 size, float faint)
    : scale_(cells_a_pixel),
      faint_(faint),
      left_(left),
      stride_(size.x + lanes),
      size_(size),
      clear_(static_cast<std::size_t>(stride_) * size.y, 1) {}

bool Veil::add(const Mark& mark) {
    const vec2 a = cell_of(mark.a), b = cell_of(mark.b), first(0), last = size_;
    const float reach = std::max(mark.radius_a, mark.radius_b) * scale_ * (is_leaf(mark.profile) ? 0.6f : 1) + 0.2f;
    const ivec2 low = glm::clamp(glm::min(a, b) - reach, first, last);
    const ivec2 high = glm::clamp(glm::max(a, b) + reach + 1.f, first, last);
    return low.x < high.x && any_clear(low, high) && cover(mark, low, high);
}

bool Veil::any_clear(ivec2 low, ivec2 high) const {
    for (int y = low.y; y < high.y; ++y) {
        const float* cells = row(y);
        for (int x = low.x; x < high.x; ++x)
            if (cells[x] > faint_) return true;
    }
    return false;
}

// Veils the cells under a plainer shape than the shader's, with leaves as pointed ovals. True if any cell under or
// beside it was still clear.
bool Veil::cover(const Mark& mark, ivec2 low, ivec2 high) {
    const vec2 a = cell_of(mark.a), axis = (mark.b - mark.a) * scale_;
    const float length = glm::length(axis);
    if (length < 1e-3f) return true;
    const vec2 along = axis / length;
    const float shrunk = scale_ * (mark.profile == Profile::blossom ? 0.7f : 1);
    const float radius_a = mark.radius_a * shrunk, radius_b = mark.radius_b * shrunk;
    const float outer = std::max(mark.radius_a, mark.radius_b) * scale_ + 0.55f;
    const float taper = (radius_b - radius_a) / length;
    const float narrowing = is_leaf(mark.profile) ? 4 * radius_a / (length * length) : 0;
    const float start = -0.5f - overrun(mark, mark.mitre_a, radius_a, along);
    const float end = length + 0.5f + overrun(mark, mark.mitre_b, radius_b, along);
    const float solid = mark.profile == Profile::needles ? needle_cover : 1;
    const float opacity = solid * static_cast<float>(std::min(mark.colour_a.a, mark.colour_b.a)) / 255;
    const float widest = std::min(radius_a + radius_b, 1.f), longest = std::min(end - start - 1, 1.f);
    const float slant = std::abs(along.y) > 0.02f ? along.x / along.y : 0;
    const float half_row = outer / std::max(std::abs(along.y), 1e-6f) + (std::abs(along.y) > 0.02f ? 0 : length);
    const float faint = faint_;  // or it would be read again after every store
    std::array<int, lanes> shows{};
    for (int y = low.y; y < high.y; ++y) {
        const float dy = static_cast<float>(y) + 0.5f - a.y, centre = a.x + dy * slant;
        const int left = static_cast<int>(std::clamp<float>(centre - half_row, low.x, high.x));
        const int right = static_cast<int>(std::clamp<float>(centre + half_row + 1, low.x, high.x));
        for (int x = left; x < right; x += lanes) {
            float* cells = row(y) + x;
#pragma GCC unroll 1  // unrolled first, it would not be vectorised
            for (int lane = 0; lane < lanes; ++lane) {
                const float dx = static_cast<float>(x + lane) + 0.5f - a.x;
                const float u = dx * along.x + dy * along.y, v = dy * along.x - dx * along.y;
                const float on_axis = std::min(std::max(u, 0.f), length), beyond = u - on_axis;
                const float from_middle = on_axis - length / 2;
                const float off = std::sqrt(v * v + beyond * beyond) + narrowing * from_middle * from_middle;
                const float across = std::min(std::max(radius_a + taper * on_axis + 0.5f - off, 0.f), widest);
                const float lengthwise = std::min(std::max(std::min(u - start, end - u), 0.f), longest);
                shows[lane] |= int(cells[lane] > faint) & int(off < outer);
                cells[lane] = std::max(cells[lane] * (1 - opacity * across * lengthwise), 1e-4f);  // no denormals
            }
        }
    }
    return shows != std::array<int, lanes>{};
}

}  // namespace sapwood
