#include "output/film/gif/quantiser.hpp"

#include <array>

#include "base/thread_pool.hpp"

namespace sapwood {
namespace {

using Cell = glm::dvec4;

constexpr int first_colour = clear_index + 1;

vec3 levels_of(Colour colour) { return vec3(colour.r, colour.g, colour.b); }
bool is_smooth(Colour pixel, Colour beside) { return std::abs(pixel.g - beside.g) < 3; }
float squared(vec3 v) { return glm::dot(v, v); }

struct Cluster {
    std::span<Cell> cells;  // each a colour and its weight
    glm::dvec3 mean{0}, scatter{0};

    explicit Cluster(std::span<Cell> members) : cells(members) {
        double weight = 0;
        for (const Cell& cell : cells) mean += glm::dvec3(cell) * cell.w, weight += cell.w;
        mean /= weight;
        for (const Cell& cell : cells) scatter += (glm::dvec3(cell) - mean) * (glm::dvec3(cell) - mean) * cell.w;
    }

    double error() const { return cells.size() < 2 ? 0 : scatter.x + scatter.y + scatter.z; }
};

}  // namespace

void Histogram::add(const Image& image) {
    const std::size_t stride = 1 + 2 * (image.pixels.size() / 400'000);
    for (std::size_t i = 0; i < image.pixels.size(); i += stride) {
        const Colour pixel = image.pixels[i];
        if (pixel.a < 32) continue;  // so faint that it is seldom drawn
        // Smooth areas get 8 times the weight, because a wrong colour shows far more in the sky than among leaves.
        const bool smooth = i >= 2 && is_smooth(pixel, image.pixels[i - 1]) && is_smooth(pixel, image.pixels[i - 2]);
        cells_[(pixel.r >> 2) << 12 | (pixel.g >> 2) << 6 | pixel.b >> 2] +=
            Cell(levels_of(pixel), 1) * (smooth ? 8. : 1.);
    }
}

// Repeatedly splits the cluster with the largest squared error at its mean, along the axis of greatest variance.
std::vector<Colour> Histogram::palette(int most) const {
    std::vector<Cell> cells;  // their weights are evened out, so that a seed or a flower gets colours of its own
    for (const Cell& sum : cells_)
        if (sum.w > 0) cells.emplace_back(glm::dvec3(sum) / sum.w, std::pow(sum.w, 0.7));
    if (cells.empty()) return {Colour{}};
    std::vector<Cluster> clusters{Cluster(cells)};
    while (std::ssize(clusters) < most) {
        Cluster& worst = *std::ranges::max_element(clusters, {}, &Cluster::error);
        if (worst.error() == 0) break;
        const glm::dvec3 scatter = worst.scatter;
        const int axis = scatter.x > std::max(scatter.y, scatter.z) ? 0 : scatter.y > scatter.z ? 1 : 2;
        const std::span<Cell> all = worst.cells;
        const auto middle =
            std::partition(all.begin(), all.end(), [&](const Cell& cell) { return cell[axis] < worst.mean[axis]; });
        const auto below = std::clamp<std::size_t>(middle - all.begin(), 1, all.size() - 1);
        worst = Cluster(all.first(below));
        clusters.emplace_back(all.subspan(below));
    }
    std::vector<Colour> colours(clusters.size());
    std::ranges::transform(clusters, colours.begin(),
                           [](const Cluster& cluster) { return pack((vec3(cluster.mean) + 0.5f) / 256.f); });
    return colours;
}

Quantiser::Quantiser(std::vector<Colour> palette) : palette_(std::move(palette)) {
    palette_.insert(palette_.begin() + clear_index, Colour{0, 0, 0, 0});
}

Quantiser::Mix Quantiser::mix_for(vec3 colour) const {
    const int count = static_cast<int>(palette_.size());
    int first = first_colour;
    for (int i = first; i < count; ++i)
        if (squared(levels_of(palette_[i]) - colour) < squared(levels_of(palette_[first]) - colour)) first = i;
    const vec3 miss = colour - levels_of(palette_[first]);
    Mix mix{static_cast<std::uint8_t>(first), 0, 0, true};
    float least = squared(miss) - 0.8f;  // a bias, so that a close match is not dithered
    for (int i = first_colour; i < count; ++i) {
        const vec3 step = levels_of(palette_[i]) - levels_of(palette_[first]);
        const float share = std::clamp(glm::dot(miss, step) / std::max(squared(step), 1.f), 0.f, 0.5f);
        // The error of the average colour, plus a penalty for the visible pattern between dissimilar colours.
        const float error = squared(miss - step * share) + 0.15f * share * (1 - share) * squared(step);
        if (error >= least) continue;
        least = error;
        mix.second = static_cast<std::uint8_t>(i);
        mix.sixteenths = static_cast<std::uint8_t>(std::lround(16 * share));
    }
    return mix;
}

void Quantiser::map_row(std::span<const Colour> row, int y, std::uint8_t* indices) {
    static constexpr std::array<std::uint8_t, 16> bayer{0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};
    for (std::size_t x = 0; x < row.size(); ++x) {
        const Colour pixel = row[x];
        if (pixel.a < 128) continue;
        std::atomic<Mix>& kept = mixes_[(pixel.r >> 1) << 14 | (pixel.g >> 1) << 7 | pixel.b >> 1];
        Mix mix = kept.load(std::memory_order_relaxed);  // a race is harmless: both store the same value
        if (!mix.known)
            kept.store(mix = mix_for(vec3(pixel.r & 254, pixel.g & 254, pixel.b & 254) + 0.5f),
                       std::memory_order_relaxed);
        // Only smooth areas can band. In foliage a dither would add noise and bytes.
        const bool smooth = is_smooth(pixel, row[x - (x > 0)]);
        indices[x] = (smooth & (bayer[(y & 3) * 4 + (x & 3)] < mix.sixteenths)) ? mix.second : mix.first;
    }
}

std::vector<std::uint8_t> Quantiser::indices_of(const Image& image) {
    std::vector<std::uint8_t> indices(image.pixels.size(), clear_index);
    const auto width = static_cast<std::size_t>(image.size.x);
    parallel_ranges(image.size.y, 64, [&](int top, int bottom) {
        for (int y = top; y < bottom; ++y) map_row({&image.at(0, y), width}, y, &indices[y * width]);
    });
    return indices;
}

}  // namespace sapwood
