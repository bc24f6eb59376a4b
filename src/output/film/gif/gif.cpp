#include <cstring>
#include <map>

#include "base/random.hpp"
#include "base/thread_pool.hpp"
#include "output/film/gif/quantiser.hpp"
#include "output/film/gif/tolerance.hpp"
#include "output/film/region.hpp"
#include "output/formats.hpp"

namespace sapwood {
namespace {

std::string bytes_of(std::initializer_list<int> numbers) {
    std::string bytes;
    for (const int number : numbers) bytes += static_cast<char>(number);
    return bytes;
}

std::string word(int number) { return bytes_of({number & 255, number >> 8}); }
std::string words(ivec2 pair) { return word(pair.x) + word(pair.y); }

// In an opaque film, each frame is drawn over the previous one, and a transparent pixel keeps the previous colour. In a
// transparent film, each frame is cleared before the next.
class GifWriter {
public:
    GifWriter(const FrameSource& source, PendingFile& file, Quantiser quantiser)
        : source_(source), file_(file), quantiser_(std::move(quantiser)) {
        constexpr int has_256_colours = 0xf7;
        std::string table;
        for (const Colour colour : quantiser_.palette()) table += bytes_of({colour.r, colour.g, colour.b});
        table.resize(3 * 256);
        file_.write("GIF89a" + words(source.size) + bytes_of({has_256_colours, clear_index, 0}) + table);
        if (!source.once) file_.write(bytes_of({0x21, 0xff, 11}) + "NETSCAPE2.0" + bytes_of({3, 1, 0, 0, 0}));
    }

    void add(int frame, Image image) {
        if (source_.transparent) threshold_alpha(image);
        // The first frame is the preview, and its still parts stay on show.
        const float loss = source_.loss * (frame == 0 && !source_.transparent ? 0.4f : 1);
        std::vector<TolerantPixel> pixels = pixel_tolerances(image, quantiser_.indices_of(image), loss);
        if (!shown_.empty()) keep_previous_frame(pixels, frame);
        const Region region = frame == 0 ? Region{.size = image.size}
                                         : region_where(image.size, [&](std::size_t i) { return !pixels[i].clear; });
        const auto row_at = [&](int y) {
            return static_cast<std::size_t>(region.corner.y + y) * image.size.x + region.corner.x;
        };
        const auto width = static_cast<std::size_t>(region.size.x);
        for (int y = 0; y < region.size.y; ++y)
            std::memmove(&pixels[y * width], &pixels[row_at(y)], width * sizeof(TolerantPixel));
        pixels.resize(width * region.size.y);
        write_frame(frame, region, compress_lossy(pixels, quantiser_.palette()));

        if (source_.transparent) return;
        shown_.resize(image.pixels.size());
        for (int y = 0; y < region.size.y; ++y) {
            std::uint8_t* shown = &shown_[row_at(y)];
            for (const TolerantPixel& pixel : std::span(pixels).subspan(y * width, width)) {
                *shown = pixel.index == clear_index ? *shown : pixel.index;
                ++shown;
            }
        }
        if (frame == 0) first_ = shown_;
    }

    void close() { file_.write(";"); }

private:
    // Marks the pixels that may keep the previous frame's colour. The displayed colour is compared with this frame's
    // true colour, so errors cannot accumulate into ghost trails.
    //
    // The first frame replaces every pixel, with errors of its own, and that would show as a jump at the seam of a
    // loop. So over the last few frames, more and more pixels take the colour that the first has, wherever that will
    // do.
    void keep_previous_frame(std::span<TolerantPixel> pixels, int frame) const {
        const std::vector<Colour>& palette = quantiser_.palette();
        const bool lossy = source_.loss > 0;
        const auto drift = static_cast<int>(25 * source_.loss);  // extra tolerance, as smooth areas otherwise have none
        const int approach = source_.once ? 0 : std::min(source_.frames / 3, 8), left = source_.frames - 1 - frame;
        parallel_ranges(static_cast<int>(pixels.size()), 1 << 16, [&](int first, int end) {
            for (int i = first; i < end; ++i) {
                TolerantPixel& pixel = pixels[i];
                const int allowed = pixel.error + drift + colour_error(palette[pixel.index], pixel.wanted);
                const auto will_do = [&](std::uint8_t index) {  // a branch would be mispredicted
                    return (index == pixel.index) | (lossy & (colour_error(palette[index], pixel.wanted) < allowed));
                };
                pixel.clear = will_do(shown_[i]);
                // Pixels go in runs of 16, which compress better.
                if (left < approach && will_do(first_[i]) &&
                    (!pixel.clear || shown_[i] == first_[i] || static_cast<int>(derive(0, i / 16) % approach) >= left))
                    pixel = {.wanted = pixel.wanted, .index = first_[i], .clear = shown_[i] == first_[i]};
            }
        });
    }

    void write_frame(int frame, Region region, std::string_view codes) {
        constexpr int has_clear_index = 1, stays = 1 << 2, is_wiped = 2 << 2;
        const auto delay = static_cast<int>(source_.start_of(frame + 1, 100, 2) - source_.start_of(frame, 100, 2));
        std::string bytes = bytes_of({0x21, 0xf9, 4, has_clear_index | (source_.transparent ? is_wiped : stays)}) +
                            word(delay) + bytes_of({clear_index, 0});
        bytes += "," + words(region.corner) + words(region.size) + bytes_of({0, 8});
        for (std::size_t at = 0; at < codes.size(); at += 255) {
            const std::string_view block = codes.substr(at, 255);
            (bytes += static_cast<char>(block.size())) += block;
        }
        file_.write(bytes += '\0');
    }

    const FrameSource& source_;
    PendingFile& file_;
    Quantiser quantiser_;
    std::vector<std::uint8_t> first_, shown_;  // the palette indices on display after the first frame, and the previous
};

}  // namespace

void write_gif(const FrameSource& source, PendingFile& file) {
    // The palette is built from up to 48 sample frames, so that a brief twilight is represented. Unless they are huge,
    // the samples are cached, to avoid drawing them twice.
    const int samples = std::min(source.frames, std::clamp(20'000'000 / (source.size.x * source.size.y), 12, 48));
    std::map<int, Image> drawn;
    Histogram histogram;
    for (int sample = 0; sample < samples; ++sample) {
        const int frame = samples == 1 ? 0 : sample * (source.frames - 1) / (samples - 1);
        if (!drawn.empty() && drawn.begin()->second.pixels.size() > 4'000'000) drawn.clear();
        histogram.add(drawn[frame] = source.draw(frame));
    }
    GifWriter writer(source, file, Quantiser(histogram.palette(255)));
    FrameSource rest = source;
    rest.draw = [&](int frame) {
        auto kept = drawn.extract(frame);
        return kept ? std::move(kept.mapped()) : source.draw(frame);
    };
    rest.play([&](int frame, Image image) { writer.add(frame, std::move(image)); });
    writer.close();
}

}  // namespace sapwood
