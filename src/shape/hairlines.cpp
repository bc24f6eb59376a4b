#include "shape/hairlines.hpp"

namespace sapwood {
namespace {

constexpr int lanes = 4;  // steps handled at once

// The length that a round cap adds to a hairline, as the shader draws it.
float cap_length(Mark::Mitre mitre, float radius) {
    return mitre.round() ? 0.12f + (0.55f + 0.5f * radius) * radius : 0;
}

// What a hairline puts on the two nearest rows, at each of a few steps.
struct Coverage {
    std::array<int, lanes> rows{};
    std::array<float, lanes> on_row{}, on_next{};
};

// A hairline that runs more along x than along y. A step is a column.
class Course {
public:
    // `a` and `b` are the mark's ends, on a grid of this size.
    Course(const Mark& mark, vec2 a, vec2 b, ivec2 size)
        : middle_((a + b) / 2.f),
          radius_((mark.radius_a + mark.radius_b) / 2),
          last_row_(static_cast<float>(size.y - 1)) {
        const float run = std::copysign(std::max(std::abs(b.x - a.x), 1e-4f), b.x - a.x);
        slope_ = (b.y - a.y) / run;
        taper_ = std::abs(run) > 2 ? (mark.radius_b - mark.radius_a) / run : 0;
        const float stretch = std::sqrt(1 + slope_ * slope_), outward = std::copysign(1 / stretch, run);
        const float at_a = a.x - outward * cap_length(mark.mitre_a, mark.radius_a);
        const float at_b = b.x + outward * cap_length(mark.mitre_b, mark.radius_b);
        start_ = std::max(std::min(at_a, at_b), 0.f);
        end_ = std::min<float>(std::max(at_a, at_b), size.x);
        ink_ = static_cast<float>(mark.colour_a.a + mark.colour_b.a) / 255 * stretch;
        // The shader's box filter is a pixel wide and the mark narrower, so shares change over little but its width.
        sharpness_ = 1 / (2 * radius_ * stretch + 0.3f);
    }

    bool on_grid() const { return start_ < end_; }
    int first_step() const { return static_cast<int>(start_); }
    int end_step() const { return static_cast<int>(end_ - 1e-3f) + 1; }

    Coverage from(int first) const {
        const float on_axis = (sharpness_ + 1) / 2;
        Coverage coverage;
#pragma GCC unroll 1  // unrolled first, it would not be vectorised
        for (int lane = 0; lane < lanes; ++lane) {
            const auto step = static_cast<float>(first + lane);
            const float low = std::max(start_, step), high = std::min(end_, step + 1);
            const float along = (low + high) / 2 - middle_.x, across = middle_.y + slope_ * along - 0.5f;
            const float area = std::min(ink_ * (radius_ + taper_ * along) * (high - low), 1.f);
            coverage.rows[lane] = static_cast<int>(std::min(std::max(across, 0.f), last_row_ - 1));
            const float off = across - static_cast<float>(coverage.rows[lane]);
            coverage.on_row[lane] = area * saturate(on_axis - std::abs(off) * sharpness_);
            coverage.on_next[lane] = area * saturate(on_axis - std::abs(off - 1) * sharpness_);
        }
        return coverage;
    }

private:
    vec2 middle_;
    float radius_, last_row_;
    float slope_, taper_, start_, end_, sharpness_;
    float ink_;  // the area of a step, for a unit of radius
};

}  // namespace

// The image dims the marks in front of a hairline as well as those behind it, so a hairline that is partly veiled must
// count for more than the veil says. Where all is one colour, it may count in full.
Hairlines::Hairlines(const Veil& veil, bool one_colour)
    : veil_(veil),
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

void Hairlines::add(const Mark& mark) {
    const vec2 from = veil_.cell_of(mark.a), to = veil_.cell_of(mark.b);
    if (std::max(from.x, to.x) < -1 || std::min(from.x, to.x) > static_cast<float>(size_.x + 1)) return;
    top_ = std::min(top_, std::min(from.y, to.y) - 2);
    bottom_ = std::max(bottom_, std::max(from.y, to.y) + 3);

    // A steep mark is followed with the axes swapped. They are picked by index, for a branch would be a toss-up.
    const int along = std::abs(to.y - from.y) > std::abs(to.x - from.x), across = 1 - along;
    const std::array a{from.x, from.y}, b{to.x, to.y};
    const std::array strides{1, veil_.stride()}, sides{size_.x, size_.y};
    const Course course(mark, {a[along], a[across]}, {b[along], b[across]}, {sides[along], sides[across]});
    if (!course.on_grid()) return;
    const vec3 tint = (rgb(mark.colour_a) + rgb(mark.colour_b)) / 2.f;
    const Sum colour{tint.r, tint.g, tint.b, 1};
    for (int first = course.first_step(); first < course.end_step(); first += lanes) {
        const Coverage coverage = course.from(first);
        for (int lane = 0; lane < std::min(lanes, course.end_step() - first); ++lane) {
            const int pixel = (first + lane) * strides[along] + coverage.rows[lane] * strides[across];
            lay(colour, coverage.on_row[lane], pixel);
            lay(colour, coverage.on_next[lane], pixel + strides[across]);
        }
    }
}

Wash Hairlines::wash() const {
    const int top = static_cast<int>(std::clamp<float>(top_, 0, size_.y));
    const ivec2 size(size_.x, static_cast<int>(std::clamp<float>(bottom_, top, size_.y)) - top);
    Wash wash{.area = {ivec2(veil_.left(), top), size}, .size = size, .opaque = false};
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
