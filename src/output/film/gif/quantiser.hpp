#pragma once

#include <atomic>
#include <cstdint>
#include <span>
#include <vector>

#include "base/image.hpp"

namespace sapwood {

// The transparent palette entry.
inline constexpr std::uint8_t clear_index = 0;

// Gathers the colours of sample frames, from which one palette is made for a whole recording.
class Histogram {
public:
    void add(const Image& image);
    std::vector<Colour> palette(int most) const;

private:
    std::vector<glm::dvec4> cells_ = std::vector<glm::dvec4>(1 << 18);  // weighted RGB sum, and weight
};

// Maps pixels to a palette with ordered (Bayer) dithering, so a pixel that does not change keeps its index.
class Quantiser {
public:
    // A transparent entry is inserted at clear_index, before the given colours.
    explicit Quantiser(std::vector<Colour> palette);

    const std::vector<Colour>& palette() const { return palette_; }
    std::vector<std::uint8_t> indices_of(const Image& image);

private:
    // The two entries whose dither best matches a colour, and the second's proportion in sixteenths.
    struct alignas(4) Mix {
        std::uint8_t first = 0, second = 0, sixteenths = 0;
        bool known = false;
    };

    Mix mix_for(vec3 colour) const;
    void map_row(std::span<const Colour> row, int y, std::uint8_t* indices);

    std::vector<Colour> palette_;
    std::vector<std::atomic<Mix>> mixes_ = std::vector<std::atomic<Mix>>(1 << 21);  // cache, 7 bits per channel
};

}  // namespace sapwood
