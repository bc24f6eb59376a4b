// Records a film as one file, retrying at lower quality until it fits the size limit.
#include "output/film/offscreen_renderer.hpp"
#include "output/formats.hpp"

namespace sapwood {
namespace {

constexpr double hard_to_post = 10e6;    // bytes
constexpr int runs = 5, run_length = 4;  // an estimate samples 5 runs of 4 consecutive frames

bool is_ever_transparent(const Scene& scene) {
    const Value clear = Background{Background::Kind::transparent};
    return scene.settings.look.background.kind == Background::Kind::transparent ||
           std::ranges::count(scene.edits, clear, &Edit::value) > 0;
}

FrameSource frame_source_of(OffscreenRenderer& renderer, const Job& job, const FilmFormat& format, const Host& host) {
    const int frames = renderer.film().frames(),
              first = format.is_video || job.once ? 0 : renderer.film().poster_frame();
    return {.host = host,
            .draw = [&renderer, first, frames](int frame) { return renderer.draw((first + frame) % frames); },
            .size = job.scene.settings.picture_size,
            .frames = frames,
            .fps = renderer.film().fps(),
            .seconds = renderer.film().seconds(),
            .transparent = is_ever_transparent(job.scene),
            .once = job.once,
            .loss = job.scene.settings.film.loss,
            .scene = &job.scene};
}

double size_of(const FilmFormat& format, FrameSource source, int frames, std::function<Image(int)> draw) {
    source.frames = frames;
    source.seconds = frames / source.fps;
    source.draw = std::move(draw);
    PendingFile nowhere(standard_output, Existing::refuse);
    format.write(source, nowhere);
    return nowhere.size();
}

// Estimates the file's size. It encodes short runs of frames from across the film, and then their first frames alone.
// The difference gives the cost of one more frame, in any format.
double sample_size(Job job, const FilmFormat& format, const Host& host) {
    const Host quiet{.make_context = host.make_context, .cancelled = host.cancelled};
    ivec2& size = job.scene.settings.picture_size;
    const double excess = std::max(1., 1. * size.x * size.y / (1920 * 1080));
    size = glm::max(ivec2(glm::dvec2(size) / std::sqrt(excess)), 1);
    OffscreenRenderer renderer(job.scene, format.usual_fps(), quiet);
    const FrameSource source = frame_source_of(renderer, job, format, quiet);
    const double enlarged = std::pow(excess, 0.9);  // large pictures compress better per pixel
    if (source.frames <= runs * run_length) return enlarged * size_of(format, source, source.frames, source.draw);

    std::vector<Image> samples;
    samples.reserve(runs * run_length);
    for (int i = 0; i < runs * run_length; ++i)
        samples.push_back(
            renderer.draw((2 * (i / run_length) + 1) * (source.frames - run_length) / (2 * runs) + i % run_length));
    const double all = size_of(format, source, runs * run_length, [&](int i) { return samples[i]; });
    const double firsts = size_of(format, source, runs, [&](int i) { return samples[i * run_length]; });
    return enlarged * (firsts / runs + (source.frames - 1) * std::max(0., all - firsts) / (runs * (run_length - 1)));
}

std::optional<double> limit_of(const Job& job, const FilmFormat& format) {
    const Settings& settings = job.scene.settings;
    const bool unchosen =
        settings.film.seconds == 0 && settings.film.fps == 0 && settings.picture_size == Settings().picture_size;
    if (job.most_bytes || format.name != "gif" || settings.film.gif_limit == 0 || !unchosen) return job.most_bytes;
    return 1e6 * settings.film.gif_limit;
}

// Aims at `share` times the current file size. It lowers the frame rate first, down to 12.5 fps, and then the
// resolution. A video keeps its frame rate, which hardly affects its size.
void shrink(Job& job, const FilmFormat& format, double share) {
    constexpr double slowest = 12.5;
    constexpr int smallest = 32;
    FilmSettings& film = job.scene.settings.film;
    const double fps = film.fps > 0 ? film.fps : format.usual_fps(), seconds = planned_seconds(job.scene);
    const double slower =
        format.is_video ? fps : std::min(fps, std::max({slowest, std::floor(fps * share), 1 / seconds}));
    film.fps = static_cast<float>(slower);
    ivec2& size = job.scene.settings.picture_size;
    const double scale =
        std::min(1.0, std::pow(share * std::pow(fps / slower, 0.85), 0.55));  // at lower rates, each frame costs more
    const double least = std::min(1.0, 1. * smallest / std::max(size.x, size.y));
    if (least == 1 && slower == fps)
        refuse("the film does not fit in {:.0f} bytes even at {}x{}; raise --max-size, or shorten it", *job.most_bytes,
               size.x, size.y);
    size = glm::max(ivec2(glm::dvec2(size) * std::max(scale, least)), 1);
}

Job playable(Job job, const FilmFormat& format, const Host& host) {
    if (format.is_video) find_ffmpeg();
    job.most_bytes = limit_of(job, format);
    if (job.scene.settings.film.fps > format.fastest) {
        job.scene.settings.film.fps = static_cast<float>(format.fastest);
        host.notice(fmt::format("a .{0} plays at most {1} frames a second, so it is recorded at {1}", format.name,
                                format.fastest));
    }
    return job;
}

// Shrinks the job from estimates, which cost far less than recording a long film twice. They are rough, so the first is
// acted on only if it is over the limit by more than about 10%.
void shrink_by_samples(Job& job, const FilmFormat& format, const Host& host) {
    if (!job.most_bytes || format.is_video || planned_seconds(job.scene) < 4) return;
    for (int round = 0; round < 2; ++round) {
        const double share = *job.most_bytes / sample_size(job, format, host);
        const ivec2 size = job.scene.settings.picture_size;
        if (share > (round == 0 ? 0.9 : 1.05) || std::max(size.x, size.y) <= 32) return;
        shrink(job, format, 0.92 * share);
    }
}

}  // namespace

double estimate_file(const Job& asked, const FilmFormat& format, const Host& host) {
    const Job job = playable(asked, format, host);
    const double bytes = sample_size(job, format, host);
    return job.most_bytes && bytes > *job.most_bytes ? 0.9 * *job.most_bytes : bytes;
}

double record_file(const Job& asked, const FilmFormat& format, const Host& host) {
    const Job wanted = playable(asked, format, host);
    Job job = wanted;
    std::optional<PendingFile> file(std::in_place, job.target, job.existing);  // refuses before any work
    shrink_by_samples(job, format, host);
    std::optional<double> budget = job.most_bytes;
    Host later = host;  // which does not repeat the first attempt's notices
    later.notice = [](const std::string&) {};
    for (int attempt = 0;; ++attempt) {
        const Host& told = attempt == 0 ? host : later;
        OffscreenRenderer renderer(job.scene, format.usual_fps(), told);
        for (const std::string& notice : renderer.film().notices()) told.notice(notice);
        FrameSource source = frame_source_of(renderer, job, format, told);
        source.budget = budget;
        format.write(source, *file);
        const double bytes = file->size();
        if (job.most_bytes && bytes > *job.most_bytes) {
            const double share = 0.92 * *job.most_bytes / bytes;
            *budget *= share;
            if (!format.is_video || attempt > 0) shrink(job, format, share);
            file.emplace(job.target, job.existing);
            continue;
        }
        stop_if(host.cancelled);
        file->commit();
        if (source.size != wanted.scene.settings.picture_size ||
            job.scene.settings.film.fps != wanted.scene.settings.film.fps)
            host.notice(fmt::format("to fit in {:g} MB, the film is {}x{} at {:g} fps{}", *job.most_bytes / 1e6,
                                    source.size.x, source.size.y, source.fps,
                                    asked.most_bytes ? "" : "; choose a size or a rate to lift that limit"));
        if (!job.most_bytes && !format.is_video && bytes > hard_to_post)
            host.notice(
                "many sites refuse a picture of over 10 MB; --max-size makes it fit, and a video is far smaller");
        return bytes;
    }
}

}  // namespace sapwood
