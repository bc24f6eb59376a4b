// Records a film as one file, retrying at lower quality until it fits the size limit.
#include "output/film/offscreen_renderer.hpp"
#include "output/film/size_limit.hpp"

namespace sapwood {
namespace {

constexpr double hard_to_post = 10e6;  // bytes

bool is_ever_transparent(const Scene& scene) {
    const Value clear = Background{Background::Kind::transparent};
    return scene.settings.look.background.kind == Background::Kind::transparent ||
           std::ranges::count(scene.edits, clear, &Edit::value) > 0;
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

// Names what was given up, or is empty.
std::string describe_shrinking(const Job& wanted, const Job& job, const FrameSource& source) {
    const Settings& before = wanted.scene.settings;
    const bool lost = source.loss != before.film.loss;
    if (source.size == before.picture_size && job.scene.settings.film.fps == before.film.fps && !lost) return "";
    return fmt::format("to fit in {:g} MB, the film is {}x{} at {:g} fps{}", job.most_bytes.value_or(0) / 1e6,
                       source.size.x, source.size.y, source.fps,
                       lost ? fmt::format(", with a loss of {:g}", source.loss) : "");
}

}  // namespace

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

double estimate_file(const Job& asked, const FilmFormat& format, const Host& host) {
    const Job job = playable(asked, format, host);
    const double bytes = sample_size(job, format, host);
    return job.most_bytes && bytes > *job.most_bytes ? 0.9 * *job.most_bytes : bytes;
}

double record_file(const Job& asked, const FilmFormat& format, const Host& host) {
    const Job wanted = playable(asked, format, host);
    Job job = wanted;
    std::optional<PendingFile> file(std::in_place, job.target, job.existing);  // refuses before any work
    // Progress counts the frames that are drawn, those for sizing too.
    const int sampled = is_worth_sampling(job, format) ? size_samples : 0;
    const double fps = job.scene.settings.film.fps > 0 ? job.scene.settings.film.fps : format.usual_fps();
    const int planned = static_cast<int>(std::min<double>(planned_seconds(job.scene) * fps, limit::frames));
    Host sizing = host;
    sizing.progress = [&](int done, int) { host.progress(done, sampled + planned); };
    shrink_by_samples(job, format, sizing);
    std::optional<double> budget = job.most_bytes;
    Host later = host;  // which does not repeat the first attempt's notices
    later.notice = [](const std::string&) {};
    for (int attempt = 0;; ++attempt) {
        const Host& told = attempt == 0 ? host : later;
        OffscreenRenderer renderer(job.scene, format.usual_fps(), told, format.is_lossy_picture());
        for (const std::string& notice : renderer.film().notices()) told.notice(notice);
        FrameSource source = frame_source_of(renderer, job, format, told);
        source.budget = budget;
        int done = sampled;
        source.draw = [&host, &done, draw = source.draw, total = sampled + source.frames](int frame) {
            Image image = draw(frame);
            host.progress(std::min(++done, total), total);
            return image;
        };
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
        if (const std::string shrinking = describe_shrinking(wanted, job, source); !shrinking.empty())
            host.notice(shrinking + (asked.most_bytes ? "" : "; choose a size or a rate to lift that limit"));
        if (!job.most_bytes && !format.is_video && bytes > hard_to_post)
            host.notice(
                "many sites refuse a picture of over 10 MB; --max-size makes it fit, and a video is far smaller");
        return bytes;
    }
}

}  // namespace sapwood
