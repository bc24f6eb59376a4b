#include "io/png_stream.hpp"

#include <zlib.h>

#include "scene/files/png_chunk.hpp"

namespace sapwood {

PngStream::PngStream(Sink sink) : sink_(std::move(sink)), zlib_(std::make_unique<z_stream>()) {
    if (deflateInit(zlib_.get(), 2) != Z_OK) throw std::bad_alloc();
}

PngStream::~PngStream() { deflateEnd(zlib_.get()); }

void PngStream::add(const Image& band) {
    constexpr std::uint8_t filter_up = 2;
    const int channels = band.opaque ? 3 : 4;
    above_.resize(band.size.x, Colour{0, 0, 0, 0});
    std::vector<std::uint8_t> row(1 + band.size.x * channels, filter_up);
    for (int y = 0; y < band.size.y; ++y) {
        std::uint8_t* out = &row[1];
        for (int x = 0; x < band.size.x; ++x) {
            const Colour pixel = band.at(x, y), above = std::exchange(above_[x], pixel);
            *out++ = pixel.r - above.r;
            *out++ = pixel.g - above.g;
            *out++ = pixel.b - above.b;
            if (channels == 4) *out++ = pixel.a - above.a;
        }
        compress(row, Z_NO_FLUSH);
    }
}

void PngStream::finish() {
    std::vector<std::uint8_t> nothing;
    compress(nothing, Z_FINISH);
    sink_(png_chunk("IEND", ""));
}

void PngStream::compress(std::vector<std::uint8_t>& bytes, int flush) {
    zlib_->next_in = bytes.data();
    zlib_->avail_in = static_cast<uInt>(bytes.size());
    do {
        zlib_->next_out = reinterpret_cast<Bytef*>(packed_.data());
        zlib_->avail_out = static_cast<uInt>(packed_.size());
        deflate(zlib_.get(), flush);
        if (const std::size_t made = packed_.size() - zlib_->avail_out)
            sink_(png_chunk("IDAT", {packed_.data(), made}));
    } while (zlib_->avail_out == 0);
}

}  // namespace sapwood
