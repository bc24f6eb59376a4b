#include "base/thread_pool.hpp"
#include "io/png.hpp"
#include "measure.hpp"
#include "output/film/offscreen_renderer.hpp"
#include "output/film/work_queue.hpp"
#include "output/formats.hpp"

// A second, untuned copy of the library, for the baseline.
#define STB_IMAGE_WRITE_STATIC
#define STB_IMAGE_WRITE_IMPLEMENTATION
#include <stb_image_write.h>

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

// Every `stride`th frame of the default film, at 25 a second. A thread of its own leaves this one's GL context alone.
std::vector<std::pair<Image, Scene>> default_film(int stride) {
    return std::async(std::launch::async,
                      [&] {
                          const Host host{.make_context = make_headless_context};
                          OffscreenRenderer renderer(scene_of(default_preset), 25, host);
                          std::vector<std::pair<Image, Scene>> frames;
                          for (int frame = 0; frame < renderer.film().frames(); frame += stride)
                              frames.emplace_back(renderer.draw(frame), renderer.film().scene_of(frame));
                          return frames;
                      })
        .get();
}

// Both write RGB files of 24 frames.
void png_encoding(benchmark::State& state) {
    const auto frames = default_film(13);
    std::vector<std::vector<std::uint8_t>> rgb_frames(frames.size());
    for (std::size_t i = 0; i < frames.size(); ++i)
        for (const Colour pixel : frames[i].first.pixels)
            rgb_frames[i].insert(rgb_frames[i].end(), {pixel.r, pixel.g, pixel.b});

    const Folder folder;
    const auto ours = [&] {
        WorkQueue encoders(thread_count() + 1);
        for (std::size_t i = 0; i < frames.size(); ++i)
            encoders.push([&, i] {
                std::ofstream(folder / fmt::format("ours{}", i)) << encode_png(frames[i].first, &frames[i].second);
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

// In RGB over all frames.
double psnr(const std::string& gif, const Folder& folder, std::span<const std::pair<Image, Scene>> frames) {
    run({"ffmpeg", "-y", "-i", gif, "-vsync", "passthrough", "-f", "rawvideo", "-pix_fmt", "rgba", folder / "decoded"});
    std::ifstream decoded(folder / "decoded", std::ios::binary);
    double squares = 0, count = 0;
    for (const auto& frame : frames) {
        const std::vector<Colour>& truth = frame.first.pixels;
        std::vector<Colour> shown(truth.size());
        decoded.read(reinterpret_cast<char*>(shown.data()), 4 * std::ssize(shown));
        for (std::size_t i = 0; i < shown.size(); ++i, count += 3)
            squares += glm::dot(rgb(shown[i]) - rgb(truth[i]), rgb(shown[i]) - rgb(truth[i]));
    }
    return -10 * std::log10(squares / count);
}

// Both read the same file of raw frames.
void gif_encoding(benchmark::State& state) {
    const Folder folder;
    const auto frames = default_film(1);
    const ivec2 size = frames[0].first.size;
    const std::streamsize frame_bytes = 4 * size.x * size.y;
    for (std::ofstream raw(folder / "raw", std::ios::binary); const auto& frame : frames)
        raw.write(reinterpret_cast<const char*>(frame.first.pixels.data()), frame_bytes);

    const auto ours = [&] {
        std::ifstream raw(folder / "raw", std::ios::binary);
        const auto read = [&](int frame) {
            Image image{size, std::vector<Colour>(size.x * size.y)};
            raw.seekg(frame * frame_bytes).read(reinterpret_cast<char*>(image.pixels.data()), frame_bytes);
            return image;
        };
        const int count = static_cast<int>(frames.size());
        PendingFile file(folder / "ours.gif", Existing::replace);
        write_gif({.host = Host(), .draw = read, .size = size, .frames = count, .seconds = count / 25.}, file);
        file.commit();
    };
    const auto through_ffmpeg = [&] {
        run({"ffmpeg", "-y", "-f", "rawvideo", "-pixel_format", "rgba", "-video_size",
             fmt::format("{}x{}", size.x, size.y), "-i", folder / "raw", "-vf",
             "split[a][b];[a]palettegen[p];[b][p]paletteuse", folder / "baseline.gif"});
    };
    compare(state, 1, ours, through_ffmpeg);
    for (const std::string who : {"ours", "baseline"}) {
        state.counters[who + "_MB"] = megabytes(folder / (who + ".gif"));
        state.counters[who + "_dB"] = psnr(folder / (who + ".gif"), folder, frames);
    }
}
COMPARISON(gif_encoding);

// The release's are skipped unless scripts/bench has built it. A first, tiny film fills the driver's cache of shaders.
void default_recordings(benchmark::State& state) {
    const Folder folder;
    const fs::path release = fs::path(SAPWOOD_BINARY).parent_path() / "release/build/sapwood";
    while (state.KeepRunning())
        for (const std::string format : {"gif", "webp", "mp4"})
            for (const fs::path& program : {fs::path(SAPWOOD_BINARY), release}) {
                if (!fs::exists(program)) continue;
                const std::string name = (program == release ? "release_" : "ours_") + format,
                                  path = folder / ("a." + format);
                run({program, "record", "--fps", "1", "--force", "-o", path});
                const Work record = [&] { run({program, "record", "--force", "-o", path}); };
                state.counters[name + "_s"] = race(1, {record})[0] / 1e3;
                state.counters[name + "_MB"] = megabytes(path);
            }
}
COMPARISON(default_recordings);

// From launch to file. The baseline is our own frames, and then ffmpeg's palette.
void cherry_gif(benchmark::State& state) {
    const Folder folder;
    const auto record_to = [&](const std::string& name) {
        run({SAPWOOD_BINARY, "record", "cherry", "--size", "640x480", "--fps", "25", "--force", "-o", folder / name});
    };
    compare(
        state, 1, [&] { record_to("ours.gif"); },
        [&] {
            record_to("frames");
            run({"ffmpeg", "-y", "-framerate", "25", "-i", folder / "frames/frame-%05d.png", "-vf",
                 "split[a][b];[a]palettegen[p];[b][p]paletteuse", folder / "baseline.gif"});
        });
    for (const std::string who : {"ours", "baseline"}) state.counters[who + "_MB"] = megabytes(folder / (who + ".gif"));
}
COMPARISON(cherry_gif);

void plots_and_models(benchmark::State& state) {
    const Folder folder;
    using Words = std::vector<std::string>;
    while (state.KeepRunning())
        for (const auto& [name, words] : {std::pair{"a4.svg", Words{"render", "--page", "A4"}},
                                          {"low.glb", {"render", "--detail", "low"}},
                                          {"medium.glb", {"render"}},
                                          {"high.glb", {"render", "--detail", "high"}},
                                          {"growth.glb", {"record"}},
                                          {"wind.glb", {"record", "--loop", "wind"}},
                                          {"print.stl", {"render"}}}) {
            Words command = words;
            command.insert(command.begin(), SAPWOOD_BINARY);
            command.insert(command.end(), {"--force", "-o", folder / name});
            state.counters[std::string(name) + "_ms"] = race(3, {[&] { run(command); }})[0];
            state.counters[std::string(name) + "_MB"] = megabytes(folder / name);
        }
}
COMPARISON(plots_and_models);

void png_peak_memory(benchmark::State& state) {
    const Folder folder;
    while (state.KeepRunning())
        state.counters["MB"] = run({SAPWOOD_BINARY, "render", "--size", "16384", "-o", folder / "a.png"});
}
COMPARISON(png_peak_memory);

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
