#pragma once

#include "base/image.hpp"
#include "output/film/gif/lzw.hpp"

namespace sapwood {

// Each pixel's error tolerance: loss * min(0.35 * local contrast, 20) levels per channel. It is small in the sky and
// large among leaves, where detail masks errors. `indices` are the best palette entries, and `loss` is film.loss.
std::vector<TolerantPixel> pixel_tolerances(const Image& image, std::span<const std::uint8_t> indices, float loss);

// Reduces alpha to 1 bit, preserving the average coverage of thin twigs.
void threshold_alpha(Image& image);

}  // namespace sapwood
