#include <map>

#include <cgif.h>

#include "output/film/quantiser.hpp"
#include "output/film/take.hpp"
#include "output/film/work_queue.hpp"
#include "output/formats.hpp"

namespace sapwood {
namespace {

constexpr double fastest = 50;  // frames a second; viewers slow down delays under 2 centiseconds

class GifWriter {
public:
    GifWriter(PendingFile& file, ivec2 size, Quantiser quantiser, bool transparent)
        : file_(file), quantiser_(std::move(quantiser)) {
        for (const Colour colour : quantiser_.palette()) table_.insert(table_.end(), {colour.r, colour.g, colour.b});
        CGIF_Config config{
            .pGlobalPalette = table_.data(),
            .attrFlags = static_cast<uint32_t>(CGIF_ATTR_IS_ANIMATED | (transparent ? CGIF_ATTR_HAS_TRANSPARENCY : 0)),
            .width = static_cast<uint16_t>(size.x),
            .height = static_cast<uint16_t>(size.y),
            .numGlobalPaletteEntries = static_cast<uint16_t>(quantiser_.palette().size()),
            .numLoops = CGIF_INFINITE_LOOP,
            .pWriteFn = write,
            .pContext = this};
        gif_.reset(cgif_newgif(&config));
        check(gif_ != nullptr);
    }

    void add(const Image& image, int centiseconds) {
        std::vector<std::uint8_t> indices = quantiser_.indices_of(image);
        CGIF_FrameConfig frame{.pImageData = indices.data(),
                               .genFlags = CGIF_FRAME_GEN_USE_TRANSPARENCY | CGIF_FRAME_GEN_USE_DIFF_WINDOW,
                               .delay = static_cast<uint16_t>(centiseconds)};
        check(cgif_addframe(gif_.get(), &frame) == CGIF_OK);
    }

    // Returns the file's size.
    double close() {
        check(cgif_close(gif_.release()) == CGIF_OK);
        return bytes_;
    }

private:
    // An exception must not pass through cgif, and cgif leaks when told of a failure; so check throws it later.
    static int write(void* context, const uint8_t* bytes, const size_t count) {
        auto& self = *static_cast<GifWriter*>(context);
        try {
            if (!self.failure_) self.file_.write({reinterpret_cast<const char*>(bytes), count});
            self.bytes_ += static_cast<double>(count);
        } catch (...) {
            self.failure_ = std::current_exception();
        }
        return 0;
    }

    void check(bool succeeded) const {
        if (failure_) std::rethrow_exception(failure_);
        if (!succeeded) throw std::runtime_error("the GIF encoder failed");
    }

    PendingFile& file_;
    Quantiser quantiser_;
    std::vector<std::uint8_t> table_;
    std::exception_ptr failure_;
    double bytes_ = 0;
    std::unique_ptr<CGIF, int (*)(CGIF*)> gif_{nullptr, cgif_close};
};

// Returns the file's size.
double write_gif(Take& take, const Host& host, PendingFile& file) {
    // The samples are kept for their turn, unless they are huge.
    const int frames = take.frames(), samples = std::min(frames, 12);
    std::map<int, Image> drawn;
    Histogram histogram;
    for (int sample = 0; sample < samples; ++sample) {
        const int frame = samples == 1 ? 0 : sample * (frames - 1) / (samples - 1);
        if (!drawn.empty() && drawn.begin()->second.pixels.size() > 4'000'000) drawn.clear();
        histogram.add(drawn[frame] = take.draw(frame));
    }
    const auto is_clear = [](const auto& sample) { return !sample.second.opaque; };
    const bool transparent = std::ranges::any_of(drawn, is_clear);
    // One entry stays free, for cgif to mark unchanged pixels with.
    GifWriter writer(file, drawn.begin()->second.size, Quantiser(histogram.palette(255), transparent), transparent);

    // Rounding the running total, not each delay, keeps the whole duration exact.
    const double total = std::max(std::round(100 * take.seconds()), 2. * frames);
    const auto start_of = [&](int frame) { return static_cast<int>(std::lround(total * frame / frames)); };
    WorkQueue encoder(1);
    for (int frame = 0; frame < frames; ++frame) {
        auto kept = drawn.extract(frame);
        encoder.push([&, frame, image = kept ? std::move(kept.mapped()) : take.draw(frame)] {
            writer.add(image, start_of(frame + 1) - start_of(frame));
        });
        host.progress(frame + 1, frames);
    }
    encoder.finish();
    return writer.close();
}

// Lowers the rate while motion stays fluid, and then the size.
void shrink(Job& job, double share) {
    constexpr double slowest = 12.5;
    constexpr int smallest = 32;
    const double fps = *job.take.fps, slower = std::min(fps, std::max(slowest, std::floor(fps * share)));
    job.take.fps = std::max(slower, std::min(fps, 1 / *job.take.seconds));
    ivec2& size = job.scene.settings.picture_size;
    const double scale = std::min(1.0, std::pow(share * fps / *job.take.fps, 0.55));
    const double least = std::min(1.0, 1. * smallest / std::max(size.x, size.y));
    if (least == 1 && job.take.fps == fps)
        refuse("the GIF does not fit in {:.0f} bytes even at {}x{}; allow more, or shorten it", *job.take.most_bytes,
               size.x, size.y);
    size = glm::max(ivec2(glm::dvec2(size) * std::max(scale, least)), 1);
}

}  // namespace

void record_gif(const Job& asked, const Host& host) {
    Job job = asked;
    if (job.take.fps > fastest) {
        job.take.fps = fastest;
        host.notice("a GIF plays at most 50 frames a second, so it is recorded at 50");
    }
    for (bool shrunk = false;; shrunk = true) {
        PendingFile file(job.target, job.existing);
        Take take(job, host, 25);
        const double bytes = write_gif(take, host, file);
        if (!job.take.most_bytes || bytes <= *job.take.most_bytes) {
            stop_if(host.cancelled);
            file.commit();
            const ivec2 size = job.scene.settings.picture_size;
            if (shrunk)
                host.notice(fmt::format("to fit in {:g} MB, the GIF is {}x{} at {:g} fps", *job.take.most_bytes / 1e6,
                                        size.x, size.y, take.fps()));
            return;
        }
        job.take.fps = take.fps();
        job.take.seconds = take.seconds();
        shrink(job, 0.92 * *job.take.most_bytes / bytes);
    }
}

}  // namespace sapwood
