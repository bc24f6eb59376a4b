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

std::unique_ptr<Context> required_context() {
    auto context = make_headless_context();
    if (!context) throw std::runtime_error("the tests need EGL");
    return context;
}

}  // namespace

ReusedRenderer::ReusedRenderer() : context_(required_context()) {}

std::vector<Image> decode_gif(const fs::path& path) {
    const std::string gif = read_file(path);
    const auto byte = [&](int at) { return static_cast<std::uint8_t>(gif.at(at)); };
    const ivec2 size(byte(6) + 256 * byte(7), byte(8) + 256 * byte(9));
    const Result result = Process({"convert", path, "-coalesce", "-depth", "8", "rgba:-"}, path.parent_path()).wait();
    EXPECT_EQ(result.status, 0) << result.err;
    const auto* pixels = reinterpret_cast<const Colour*>(result.out.data());
    const std::size_t area = static_cast<std::size_t>(size.x) * size.y;
    std::vector<Image> frames(result.out.size() / sizeof(Colour) / area, {size});
    for (std::size_t i = 0; i < frames.size(); ++i) frames[i].pixels.assign(pixels + i * area, pixels + (i + 1) * area);
    return frames;
}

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
