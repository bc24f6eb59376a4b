#include "base/thread_pool.hpp"
#include "measure.hpp"
#include "output/film/take.hpp"
#include "output/film/work_queue.hpp"
#include "output/png.hpp"

// A second, untuned copy of the library, for the baseline.
#define STB_IMAGE_WRITE_STATIC
#define STB_IMAGE_WRITE_IMPLEMENTATION
#include <stb_image_write.h>
#define STB_IMAGE_STATIC
#define STB_IMAGE_IMPLEMENTATION
#include <stb_image.h>

#include <fstream>
#include <future>

namespace sapwood::bench {
namespace {

class Folder {
public:
    Folder() { fs::create_directory(scratch_.path()); }
    std::string operator/(const std::string& name) const { return scratch_.path() / name; }

private:
    Scratch scratch_{fs::temp_directory_path()};
};

double megabytes(const std::string& path) { return static_cast<double>(fs::file_size(path)) / 1e6; }

// Both write RGB files of 24 frames from across the growth.
void png_encoding(benchmark::State& state) {
    std::vector<std::pair<Image, Scene>> frames;
    std::async(std::launch::async,
               [&] {  // a thread of its own leaves this one's GL context alone
                   const Host host{.make_context = make_headless_context};
                   Take take({.scene = scene_of(default_preset), .take = {.seconds = 1}}, host, 24);
                   for (int frame = 0; frame < take.frames(); ++frame)
                       frames.emplace_back(take.draw(frame), take.scene_of(frame));
               })
        .get();
    std::vector<std::vector<std::uint8_t>> rgb_frames(frames.size());
    for (std::size_t i = 0; i < frames.size(); ++i)
        for (const Colour pixel : frames[i].first.pixels)
            rgb_frames[i].insert(rgb_frames[i].end(), {pixel.r, pixel.g, pixel.b});

    const Folder folder;
    const auto ours = [&] {
        WorkQueue encoders(thread_count() + 1);
        for (std::size_t i = 0; i < frames.size(); ++i)
            encoders.push([&, i] {
                std::ofstream(folder / fmt::format("ours{}", i)) << encode_png(frames[i].first, frames[i].second);
            });
        encoders.finish();
    };
    const auto plain = [&] {
        const ivec2 size = frames[0].first.size;
        for (std::size_t i = 0; i < frames.size(); ++i)
            stbi_write_png((folder / fmt::format("baseline{}", i)).c_str(), size.x, size.y, 3, rgb_frames[i].data(), 0);
    };
    compare(state, 3, ours, plain);
    for (const std::string who : {"ours", "baseline"})
        for (std::size_t i = 0; i < frames.size(); ++i)
            state.counters[who + "_MB"].value += megabytes(folder / (who + std::to_string(i)));
}
COMPARISON(png_encoding);

// In RGB over all frames, against the PNG frames.
double psnr(const std::string& gif, const Folder& folder, int frames) {
    run({"ffmpeg", "-y", "-i", gif, "-vsync", "passthrough", "-f", "rawvideo", "-pix_fmt", "rgb24", folder / "raw"});
    std::ifstream decoded(folder / "raw", std::ios::binary);
    double squares = 0, count = 0;
    for (int frame = 0; frame < frames; ++frame) {
        ivec2 size{0};
        const std::unique_ptr<stbi_uc, void (*)(void*)> truth(
            stbi_load((folder / fmt::format("frames/frame-{:05}.png", frame)).c_str(), &size.x, &size.y, nullptr, 3),
            stbi_image_free);
        std::string bytes(size.x * size.y * 3, '\0');
        decoded.read(bytes.data(), std::ssize(bytes));
        for (std::size_t i = 0; i < bytes.size(); ++i, ++count)
            squares += std::pow(static_cast<std::uint8_t>(bytes[i]) - truth.get()[i], 2);
    }
    return 10 * std::log10(255 * 255 / (squares / count));
}

void gif_start_to_finish(benchmark::State& state) {
    const Folder folder;
    const auto record = [&](const std::string& name) {
        run({SAPWOOD_BINARY, "record", "--fps", "25", "--seconds", "4", "--force", "-o", folder / name});
    };
    const auto through_ffmpeg = [&] {
        record("frames");
        run({"ffmpeg", "-y", "-framerate", "25", "-i", folder / "frames/frame-%05d.png", "-vf",
             "split[a][b];[a]palettegen[p];[b][p]paletteuse", folder / "baseline.gif"});
    };
    compare(
        state, 1, [&] { record("ours.gif"); }, through_ffmpeg);
    for (const std::string who : {"ours", "baseline"}) {
        state.counters[who + "_MB"] = megabytes(folder / (who + ".gif"));
        state.counters[who + "_dB"] = psnr(folder / (who + ".gif"), folder, 100);
    }
}
COMPARISON(gif_start_to_finish);

void gif_peak_memory(benchmark::State& state) {
    const Folder folder;
    while (state.KeepRunning())
        for (const int frames : {300, 3000})
            state.counters[fmt::format("MB_for_{}", frames)] =
                run({SAPWOOD_BINARY, "record", "--size", "480x270", "--seconds", std::to_string(frames / 25), "--force",
                     "-o", folder / "a.gif"});
}
COMPARISON(gif_peak_memory);

}  // namespace
}  // namespace sapwood::bench
