#include "output/film/size_limit.hpp"

#include "output/film/offscreen_renderer.hpp"

namespace sapwood {
namespace {

constexpr int run_length = 3, runs = size_samples / run_length;  // of consecutive frames
constexpr double smooth_fps = 20, slowest_fps = 12.5;
constexpr int postable_side = 800, smallest_side = 32;  // pixels

double size_of(const FilmFormat& format, FrameSource source, int frames, std::function<Image(int)> draw) {
    source.frames = frames;
    source.seconds = frames / source.fps;
    source.draw = std::move(draw);
    source.once = true;
    PendingFile nowhere(standard_output, Existing::refuse);
    format.write(source, nowhere);
    return nowhere.size();
}

// Each step gives up as much as is still needed, as far as its bound. A file's size is taken to be proportional to
// fps^0.85 × side^1.8 / loss^0.6, since a frame costs more at a lower rate, and a pixel in a smaller picture.
class Shrinking {
public:
    Shrinking(Settings& settings, const FilmFormat& format, double share)
        : settings_(settings), format_(format), wanted_(share), may_lose_(settings.film.loss == FilmSettings().loss) {}

    double share() const { return reached_; }

    // A video's rate hardly affects its size.
    void lower_rate(double least) {
        const double fps = settings_.film.fps > 0 ? settings_.film.fps : format_.usual_fps();
        if (format_.is_video || fps <= least || is_done()) return;
        const double slower = std::max(least, std::floor(fps * std::pow(left(), 1 / 0.85)));
        settings_.film.fps = static_cast<float>(slower);
        reached_ *= std::pow(slower / fps, 0.85);
    }

    void raise_loss(double most) {
        const double loss = settings_.film.loss;
        if (!may_lose_ || loss >= most || is_done()) return;
        settings_.film.loss =
            static_cast<float>(std::min(most, std::ceil(20 * loss * std::pow(left(), -1 / 0.6)) / 20));
        reached_ *= std::pow(settings_.film.loss / loss, -0.6);
    }

    void lower_resolution(int least) {
        ivec2& size = settings_.picture_size;
        const double side = std::max(size.x, size.y);
        if (side <= least || is_done()) return;
        const double scale = std::max<double>(least, std::floor(side * std::pow(left(), 1 / 1.8))) / side;
        size = glm::max(ivec2(glm::round(glm::dvec2(size) * scale)), 1);
        reached_ *= std::pow(scale, 1.8);
    }

    // As far as a film that is still good to post.
    void go_gently() {
        lower_rate(smooth_fps);
        raise_loss(format_.gentle_loss);
        lower_resolution(postable_side);
    }

private:
    double left() const { return wanted_ / reached_; }
    bool is_done() const { return left() > 0.995; }

    Settings& settings_;
    const FilmFormat& format_;
    double wanted_, reached_ = 1;
    bool may_lose_;  // not if the user has chosen the loss
};

}  // namespace

std::optional<double> limit_of(const Job& job, const FilmFormat& format) {
    const Settings& settings = job.scene.settings;
    const bool unchosen =
        settings.film.seconds == 0 && settings.film.fps == 0 && settings.picture_size == Settings().picture_size;
    if (job.most_bytes || !format.is_lossy_picture() || settings.film.gif_limit == 0 || !unchosen)
        return job.most_bytes;
    return 1e6 * settings.film.gif_limit;
}

// It encodes short runs of frames from across the film, and then their first frames alone. The difference gives the
// cost of one more frame, in any format.
double sample_size(Job job, const FilmFormat& format, const Host& host) {
    const Host quiet{.make_context = host.make_context, .progress = host.progress, .cancelled = host.cancelled};
    ivec2& size = job.scene.settings.picture_size;
    const double excess = std::max(1., 1. * size.x * size.y / (1920 * 1080));
    size = glm::max(ivec2(glm::dvec2(size) / std::sqrt(excess)), 1);
    OffscreenRenderer renderer(job.scene, format.usual_fps(), quiet, format.is_lossy_picture());
    const FrameSource source = frame_source_of(renderer, job, format, quiet);
    const double enlarged = std::pow(excess, 0.9);  // large pictures compress better per pixel
    if (source.frames <= size_samples) return enlarged * size_of(format, source, source.frames, source.draw);

    std::vector<Image> samples;
    samples.reserve(size_samples);
    for (int i = 0; i < size_samples; ++i) {
        samples.push_back(
            renderer.draw((2 * (i / run_length) + 1) * (source.frames - run_length) / (2 * runs) + i % run_length));
        host.progress(i + 1, size_samples);
    }
    const double all = size_of(format, source, size_samples, [&](int i) { return samples[i]; });
    const double firsts = size_of(format, source, runs, [&](int i) { return samples[i * run_length]; });
    const double whole = size_of(format, source, 1, [&](int) { return samples.back(); });
    const double seam = format.name == "gif" && !job.once ? 0.8 * whole : 0;  // its last frames approach the first
    return enlarged * (whole + seam + (source.frames - 1) * std::max(0., all - firsts) / (size_samples - runs));
}

void shrink(Job& job, const FilmFormat& format, double share) {
    const double one_frame = 1 / planned_seconds(job.scene);  // frames a second
    Shrinking shrinking(job.scene.settings, format, share);
    if (one_frame < smooth_fps) shrinking.go_gently();
    if (format.is_lossy_picture()) shrinking.raise_loss(1.2);
    shrinking.lower_rate(std::max(slowest_fps, one_frame));
    shrinking.lower_resolution(smallest_side);
    const ivec2 size = job.scene.settings.picture_size;
    if (shrinking.share() == 1 && share < 0.99)
        refuse("the film does not fit in {:.0f} bytes even at {}x{}; raise --max-size, or shorten it",
               job.most_bytes.value_or(0), size.x, size.y);
}

bool is_worth_sampling(const Job& job, const FilmFormat& format) {
    return job.most_bytes && !format.is_video && planned_seconds(job.scene) >= 4;
}

// The samples are of the film as it would be after a gentle shrinking. They are cheap, and most films end near that.
void shrink_by_samples(Job& job, const FilmFormat& format, const Host& host) {
    if (!job.most_bytes || !is_worth_sampling(job, format)) return;
    Job trial = job;
    Shrinking shrinking(trial.scene.settings, format, 0);
    shrinking.go_gently();
    const double share = *job.most_bytes * shrinking.share() / sample_size(trial, format, host);
    const ivec2 size = job.scene.settings.picture_size;
    if (share < 0.95 && std::max(size.x, size.y) > smallest_side) shrink(job, format, 0.92 * share);
}

}  // namespace sapwood
