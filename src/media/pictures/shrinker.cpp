#include "media/pictures/shrinker.hpp"

#include "base/errors.hpp"

namespace sapwood {
namespace {

// The inverse of start = cell * source / size, which is where `resized` starts each cell.
int cell_of(int at, int source, int size) { return static_cast<int>(((at + std::int64_t{1}) * size - 1) / source); }

}  // namespace

void check_picture_size(std::int64_t width, std::int64_t height, int bytes_per_pixel) {
    if (width <= 0 || height <= 0) refuse("it has no pixels");
    if (std::max(width, height) > limit::image_side || width * height > limit::image_pixels)
        refuse("it is {}x{} pixels; the limit is {} megapixels, and {} a side", width, height,
               limit::image_pixels / 1'000'000, limit::image_side);
    if (width * height * bytes_per_pixel > limit::decoder_bytes)
        refuse("it is {}x{} pixels, and the limit for its format is {} megapixels; save it as a plain JPEG or a PNG",
               width, height, limit::decoder_bytes / bytes_per_pixel / 1'000'000);
}

Shrinker::Shrinker(ivec2 source, int longest_side)
    : source_(source),
      size_(size_within(source, longest_side)),
      columns_(source.x),
      sums_(static_cast<std::size_t>(size_.x) * size_.y) {
    for (int x = 0; x < source.x; ++x) columns_[x] = cell_of(x, source.x, size_.x);
}

void Shrinker::add(int y, std::span<const Colour> row, int first, int step) {
    ColourSum* sums = &sums_[static_cast<std::size_t>(cell_of(y, source_.y, size_.y)) * size_.x];
    for (int x = first; x < source_.x; x += step) sums[columns_[x]].add(row[x]);
}

Bitmap Shrinker::result() const {
    Bitmap bitmap(size_);
    std::ranges::transform(sums_, bitmap.pixels.begin(), &ColourSum::mean);
    return bitmap;
}

}  // namespace sapwood
