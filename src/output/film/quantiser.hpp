#pragma once

#include <cstdint>
#include <vector>

#include "render/image.hpp"

namespace sapwood {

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
    // With `transparent`, index 0 is for clear pixels, and the colours follow it.
    Quantiser(std::vector<Colour> palette, bool transparent);

    const std::vector<Colour>& palette() const { return palette_; }
    std::vector<std::uint8_t> indices_of(const Image& image);

private:
    // The two entries whose mix is nearest to a colour, and how many sixteenths the second has.
    struct Mix {
        std::uint8_t first = 0, second = 0, sixteenths = 0;
        bool known = false;
    };

    Mix mix_for(vec3 colour) const;

    std::vector<Colour> palette_;
    int first_colour_;
    std::vector<Mix> mixes_ = std::vector<Mix>(1 << 21);  // by 7 bits a channel
};

}  // namespace sapwood
