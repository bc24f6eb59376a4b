#include "support/films.hpp"

#include <webp/demux.h>

#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

// ffmpeg cannot read an animated one, and ImageMagick 6 blends frames that ask not to be.
std::vector<Image> decode_webp(const std::string& bytes) {
    const WebPData data{reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()};
    const std::unique_ptr<WebPAnimDecoder, void (*)(WebPAnimDecoder*)> decoder(WebPAnimDecoderNew(&data, nullptr),
                                                                               WebPAnimDecoderDelete);
    std::vector<Image> frames;
    WebPAnimInfo info;
    std::uint8_t* canvas = nullptr;
    int time = 0;
    while (WebPAnimDecoderGetInfo(decoder.get(), &info) && WebPAnimDecoderGetNext(decoder.get(), &canvas, &time)) {
        const auto* pixels = reinterpret_cast<const Colour*>(canvas);
        frames.push_back({ivec2(info.canvas_width, info.canvas_height),
                          {pixels, pixels + std::size_t{info.canvas_width} * info.canvas_height}});
    }
    return frames;
}

}  // namespace

std::string WithFilms::probe(const std::string& file, const std::string& entries) const {
    return run({"ffprobe", "-v", "error", "-count_frames", "-show_entries", entries, "-of", "default=nw=1", file}).out;
}

std::vector<Image> WithFilms::decode(const std::string& file) const {
    if (file.ends_with(".webp")) return decode_webp(read(file));
    fs::remove_all(at("decoded"));
    fs::create_directory(at("decoded"));
    const Words decoder = file.ends_with(".webm") ? Words{"-c:v", "libvpx-vp9"} : Words{};  // ffmpeg's own drops alpha
    run(Words{"ffmpeg"} + decoder + Words{"-i", file, "-vsync", "passthrough", "-pix_fmt", "rgba", "decoded/%03d.png"});
    return frames_in("decoded");
}

std::vector<Image> WithFilms::frames_in(const std::string& name) const {
    std::vector<Image> frames;
    for (const std::string& frame : list(name)) frames.push_back(load_png(at(name) / frame));
    return frames;
}

}  // namespace sapwood::test
