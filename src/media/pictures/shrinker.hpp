#pragma once

#include <span>

#include "base/bitmap.hpp"

namespace sapwood {

// The bounds on a picture that is read. A phone's 200 megapixels are 16320 × 12240.
namespace limit {
inline constexpr std::int64_t image_pixels = 260'000'000, image_side = 65'500;
inline constexpr long decoder_bytes = 640'000'000;  // with the file itself, under 1 GB
}  // namespace limit

// Refuses a picture that is too large. `bytes_per_pixel` is for a decoder that must hold all of it at once.
void check_picture_size(std::int64_t width, std::int64_t height, int bytes_per_pixel = 0);

// Gives what shrunk_to would, from pixels that arrive a row at a time and in any order, so that a large picture is
// never in memory whole.
class Shrinker {
public:
    Shrinker(ivec2 source, int longest_side);

    // Takes the pixels at `first`, `first + step` and so on, of a whole row.
    void add(int y, std::span<const Colour> row, int first = 0, int step = 1);

    Bitmap result() const;

private:
    ivec2 source_, size_;
    std::vector<int> columns_;  // the result's, for each of the source's
    std::vector<ColourSum> sums_;
};

}  // namespace sapwood
