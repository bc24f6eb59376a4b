#include "view/rasteriser.hpp"

namespace sapwood {
namespace {

constexpr int lanes = 4;  // pixels handled at once

// The half-plane on a line's own side of a mitre: (a, b, c) with a * x + b * y + c > 0 inside, where x and y are
// measured from the line's start. For a round cap it holds everywhere.
vec3 half_plane(vec2 mitre, vec2 through, float inward) {
    if (mitre == vec2(0)) return {0, 0, 1};
    const vec2 normal = vec2(mitre.y, -mitre.x) * inward;
    return {normal, -glm::dot(normal, through)};
}

}  // namespace

Rasteriser::Rasteriser(int width, int top, int bottom)
    : width_(width),
      top_(top),
      bottom_(bottom),
      stride_(width + lanes),
      transmittance_(static_cast<std::size_t>(stride_) * (bottom - top), 1) {
    for (std::vector<float>& channel : colour_) channel.resize(transmittance_.size());
}

bool Rasteriser::add(const ScreenLine& line) {
    const vec2 axis = line.b - line.a;
    const float span = std::max(glm::length(axis), 1e-3f), per_span = 1 / span;
    const vec2 along = span > 1e-3f ? axis * per_span : vec2(1, 0);
    const float outer = std::max(line.radii.x, line.radii.y) + 0.5f;
    const float reach = outer * std::max({1.f, std::abs(line.mitre_a.x), std::abs(line.mitre_a.y),
                                          std::abs(line.mitre_b.x), std::abs(line.mitre_b.y)});
    const vec2 first(0, top_), last(width_, bottom_);
    const ivec2 low = glm::clamp(glm::min(line.a, line.b) - reach + 0.5f, first, last);
    const ivec2 high = glm::clamp(glm::max(line.a, line.b) + reach + 0.5f, first, last);

    const vec3 from_a = half_plane(line.mitre_a, vec2(0), 1), from_b = half_plane(line.mitre_b, axis, -1);
    const float narrowing = glsl::Animation::is_blade(line.profile) ? 1 : 0;
    const float solid = glsl::Animation::is_round(line.profile) || narrowing > 0 ? 1 : 0.6f;
    const vec2 radii = line.radii;
    const vec4 start = line.colour_a, change = line.colour_b - line.colour_a;
    // A long, slanting line touches only a few pixels of each row.
    const bool slants = std::abs(along.y) > 0.05f;
    const float slope = slants ? along.x / along.y : 0, half_row = slants ? outer / std::abs(along.y) : 1e9f;
    std::array<float, lanes> seen{};
    for (int y = low.y; y < high.y; ++y) {
        const float dy = static_cast<float>(y) + 0.5f - line.a.y, centre = line.a.x + dy * slope + 0.5f;
        const int left = static_cast<int>(std::clamp<float>(centre - half_row, low.x, high.x));
        const int right = static_cast<int>(std::clamp<float>(centre + half_row, low.x, high.x));
        for (int x = left; x < right; x += lanes) {
            const std::size_t at = static_cast<std::size_t>(y - top_) * stride_ + x;
            float *clear = &transmittance_[at], *red = &colour_[0][at], *green = &colour_[1][at],
                  *blue = &colour_[2][at];
            if (clear[0] + clear[1] + clear[2] + clear[3] < 0.004f) continue;
            const float start_x = static_cast<float>(x) + 0.5f - line.a.x;
#pragma omp simd
            for (int lane = 0; lane < lanes; ++lane) {
                const float dx = start_x + static_cast<float>(lane);
                const float u = dx * along.x + dy * along.y, v = dy * along.x - dx * along.y;
                const float on_axis = std::min(std::max(u, 0.f), span), beyond = std::abs(u - on_axis),
                            share = on_axis * per_span;
                const float radius =
                    (radii.x + (radii.y - radii.x) * share) * (1 - narrowing * (2 * share - 1) * (2 * share - 1));
                const float covered = glsl::Projector::coverage(radius, std::sqrt(v * v + beyond * beyond), beyond);
                const bool inside =
                    (from_a.x * dx + from_a.y * dy + from_a.z >= 0) & (from_b.x * dx + from_b.y * dy + from_b.z > 0);
                const float laid = (inside ? covered : 0) * solid * (start.a + change.a * share) * clear[lane];
                red[lane] += laid * (start.r + change.r * share);
                green[lane] += laid * (start.g + change.g * share);
                blue[lane] += laid * (start.b + change.b * share);
                clear[lane] = std::max(clear[lane] - laid, 1e-4f);  // no denormals
                seen[lane] += laid;
            }
        }
    }
    const float area = (radii.x + radii.y) * span * std::max(start.a, line.colour_b.a);
    return seen[0] + seen[1] + seen[2] + seen[3] >= std::min(0.1f, 0.04f * area);
}

void Rasteriser::resolve(vec4 background, std::span<Colour> picture) const {
    const auto byte = [](float share) {
        return static_cast<std::uint32_t>(static_cast<int>(std::min(share, 1.f) * 255.99f));
    };
    for (int y = top_; y < bottom_; ++y) {
        const std::size_t first = static_cast<std::size_t>(y - top_) * stride_;
        const float *clear = &transmittance_[first], *red = &colour_[0][first], *green = &colour_[1][first],
                    *blue = &colour_[2][first];
        Colour* row = &picture[static_cast<std::size_t>(y) * width_];
        for (int x = 0, width = width_; x < width; ++x)
            row[x] = std::bit_cast<Colour>(
                byte(red[x] + clear[x] * background.r) | byte(green[x] + clear[x] * background.g) << 8 |
                byte(blue[x] + clear[x] * background.b) << 16 | byte(1 - clear[x] * (1 - background.a)) << 24);
    }
}

}  // namespace sapwood
