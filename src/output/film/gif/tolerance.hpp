#pragma once

#include "base/image.hpp"
#include "output/film/gif/lzw.hpp"

namespace sapwood {

// How far each pixel may stray from the picture without being seen to: a little in the sky, and much more among leaves.
// `indices` are its best palette entries, and `loss` is as film.loss.
std::vector<TolerantPixel> pixel_tolerances(const Image& image, std::span<const std::uint8_t> indices, float loss);

// Makes every pixel solid or clear, and keeps as much of thin twigs as there was.
void cut_out(Image& image);

}  // namespace sapwood
