#pragma once

#include "shape/picture.hpp"
#include "shape/veil.hpp"

namespace sapwood {

// Gathers marks under a pixel wide into one image of equal coverage, to be laid over all other marks. Each counts for
// as much as the veil lets through, so those behind thick wood stay behind it.
class Hairlines {
public:
    static bool takes(const Mark& mark) {
        return mark.profile == Profile::round && std::max(mark.radius_a, mark.radius_b) <= 0.5f;
    }

    // The veil has a cell for each pixel, and at least two each way.
    Hairlines(const Veil& veil, bool one_colour);

    // From near to far.
    void add(const Mark& mark);

    // Cropped to the rows that were touched, so it may be empty.
    Wash wash() const;

private:
    using Sum = std::array<float, 4>;  // premultiplied

    void lay(Sum colour, float covered, int pixel);

    const Veil& veil_;
    ivec2 size_;
    float through_veil_;
    float top_, bottom_ = 0;
    std::vector<Sum> sums_;  // laid out as the veil's cells
};

}  // namespace sapwood
