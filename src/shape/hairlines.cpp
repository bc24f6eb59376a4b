#include "shape/hairlines.hpp"

namespace sapwood {
namespace {

constexpr int lanes = 4;  // steps handled at once

// The length that a round cap adds to a hairline, as the shader draws it.
float cap_length(Mark::Mitre mitre, float radius) {
    return mitre.round() ? 0.12f + (0.55f + 0.5f * radius) * radius : 0;
}

}  // namespace

// The image dims the marks in front of a hairline as well as those behind it, so a hairline that is partly veiled must
// count for more than the veil says. Where all is one colour, it may count in full.
Hairlines::Hairlines(const Veil& veil, bool one_colour)
    : veil_(veil),
      first_(veil.left(), 0),
      size_(veil.size()),
      through_veil_(one_colour ? 1e4f : 1.6f),
      top_(static_cast<float>(size_.y)),
      sums_(static_cast<std::size_t>(veil.stride()) * size_.y) {}

inline void Hairlines::lay(Sum colour, float covered, int pixel) {
    Sum& sum = sums_[pixel];
    const float seen = covered * std::min(through_veil_ * veil_.row(0)[pixel], 1.f) * (1 - sum[3]);
#pragma GCC unroll 1  // unrolled first, it would not be vectorised
    for (int channel = 0; channel < 4; ++channel) sum[channel] += colour[channel] * seen;
}

// Steps along the axis on which the mark is longer, and shares each step's area between the two nearest pixels.
void Hairlines::add(const Mark& mark) {
    const vec2 from = mark.a - vec2(first_), to = mark.b - vec2(first_);
    if (std::max(from.x, to.x) < -1 || std::min(from.x, to.x) > static_cast<float>(size_.x + 1)) return;
    top_ = std::min(top_, std::min(from.y, to.y) - 2);
    bottom_ = std::max(bottom_, std::max(from.y, to.y) + 3);

    const int major = std::abs(to.y - from.y) > std::abs(to.x - from.x), minor = 1 - major;
    const std::array a{from.x, from.y}, b{to.x, to.y};
    const std::array strides{1, veil_.stride()}, sides{size_.x, size_.y};
    const float run = std::copysign(std::max(std::abs(b[major] - a[major]), 1e-4f), b[major] - a[major]);
    const float slope = (b[minor] - a[minor]) / run, stretch = std::sqrt(1 + slope * slope);
    const float outward = std::copysign(1 / stretch, run);
    const float at_a = a[major] - outward * cap_length(mark.mitre_a, mark.radius_a);
    const float at_b = b[major] + outward * cap_length(mark.mitre_b, mark.radius_b);
    const float start = std::max(std::min(at_a, at_b), 0.f), end = std::min<float>(std::max(at_a, at_b), sides[major]);
    if (!(start < end)) return;

    const vec3 tint = (rgb(mark.colour_a) + rgb(mark.colour_b)) / 2.f;
    const Sum colour{tint.r, tint.g, tint.b, 1};
    const float ink = static_cast<float>(mark.colour_a.a + mark.colour_b.a) / 255 * stretch;  // for a unit of radius
    const float taper = std::abs(run) > 2 ? (mark.radius_b - mark.radius_a) / run : 0;
    const float radius = (mark.radius_a + mark.radius_b) / 2;
    const vec2 middle((a[major] + b[major]) / 2, (a[minor] + b[minor]) / 2);
    // The shader's box filter is a pixel wide and the mark narrower, so the shares change over little but its width.
    const float sharpness = 1 / (2 * radius * stretch + 0.3f), edge = (sharpness + 1) / 2;
    const auto last_row = static_cast<float>(sides[minor] - 1);
    const int steps = static_cast<int>(end - 1e-3f) + 1;
    for (int first = static_cast<int>(start); first < steps; first += lanes) {
        std::array<int, lanes> rows{};
        std::array<std::array<float, lanes>, 2> covered{};  // of that row, and of the next
#pragma GCC unroll 1                                        // unrolled first, it would not be vectorised
        for (int lane = 0; lane < lanes; ++lane) {
            const auto step = static_cast<float>(first + lane);
            const float low = std::max(start, step), high = std::min(end, step + 1);
            const float along = (low + high) / 2 - middle.x, across = middle.y + slope * along - 0.5f;
            const float area = std::min(ink * (radius + taper * along) * (high - low), 1.f);
            rows[lane] = static_cast<int>(std::min(std::max(across, 0.f), last_row - 1));
            const float off = across - static_cast<float>(rows[lane]);
            covered[0][lane] = area * saturate(edge - std::abs(off) * sharpness);
            covered[1][lane] = area * saturate(edge - std::abs(off - 1) * sharpness);
        }
        for (int lane = 0; lane < std::min(lanes, steps - first); ++lane) {
            const int pixel = (first + lane) * strides[major] + rows[lane] * strides[minor];
            lay(colour, covered[0][lane], pixel);
            lay(colour, covered[1][lane], pixel + strides[minor]);
        }
    }
}

Wash Hairlines::wash() const {
    const int top = static_cast<int>(std::clamp<float>(top_, 0, size_.y));
    const ivec2 size(size_.x, static_cast<int>(std::clamp<float>(bottom_, top, size_.y)) - top);
    Wash wash{.area = {first_ + ivec2(0, top), size}, .size = size, .opaque = false};
    wash.pixels.resize(static_cast<std::size_t>(size.x) * size.y, {0, 0, 0, 0});
    for (int y = 0; y < size.y; ++y) {
        for (int x = 0; x < size.x; ++x) {
            const auto& [red, green, blue, alpha] = sums_[(top + y) * veil_.stride() + x];
            if (alpha > 0.002f) wash.pixels[y * size.x + x] = pack(vec3(red, green, blue) * (1 / alpha), alpha);
        }
    }
    return wash;
}

}  // namespace sapwood
