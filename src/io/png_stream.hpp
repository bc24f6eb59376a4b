#pragma once

#include <memory>

#include "io/png.hpp"

struct z_stream_s;

namespace sapwood {

// Writes a PNG's IDAT and IEND chunks, holding only two rows at a time.
class PngStream {
public:
    explicit PngStream(Sink sink);
    PngStream(const PngStream&) = delete;
    PngStream& operator=(const PngStream&) = delete;
    ~PngStream();

    // The next rows.
    void add(const Image& band);
    void finish();

private:
    void compress(std::vector<std::uint8_t>& bytes, int flush);

    Sink sink_;
    std::unique_ptr<z_stream_s> zlib_;
    std::vector<Colour> above_;
    std::string packed_ = std::string(1 << 18, '\0');
};

}  // namespace sapwood
