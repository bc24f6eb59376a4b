#pragma once

#include <atomic>
#include <cstdint>
#include <span>
#include <vector>

#include "base/image.hpp"

namespace sapwood {

// The palette entry that lets what is behind it show.
inline constexpr std::uint8_t clear_index = 0;

// Gathers the colours of sample frames, from which one palette is made for a whole recording.
class Histogram {
public:
    void add(const Image& image);
    std::vector<Colour> palette(int most) const;

private:
    std::vector<glm::dvec4> cells_ = std::vector<glm::dvec4>(1 << 18);  // sums of colour, and their count
};

// Maps pixels to a palette. The dither is a fixed pattern, so a pixel that does not change keeps its index.
class Quantiser {
public:
    // The colours follow clear_index.
    explicit Quantiser(std::vector<Colour> palette);

    const std::vector<Colour>& palette() const { return palette_; }
    std::vector<std::uint8_t> indices_of(const Image& image);

private:
    // The two entries whose mix is nearest to a colour, and how many sixteenths the second has.
    struct alignas(4) Mix {
        std::uint8_t first = 0, second = 0, sixteenths = 0;
        bool known = false;
    };

    Mix mix_for(vec3 colour) const;
    void map_row(std::span<const Colour> row, int y, std::uint8_t* indices);

    std::vector<Colour> palette_;
    std::vector<std::atomic<Mix>> mixes_ = std::vector<std::atomic<Mix>>(1 << 21);  // by 7 bits a channel
};

}  // namespace sapwood
