#include <fstream>

#include "output/film/take.hpp"
#include "output/film/work_queue.hpp"
#include "output/formats.hpp"
#include "platform/system.hpp"
#include "scene/parameters/names.hpp"

namespace sapwood {
namespace {

// Browsers want H.264 in yuv420p with even sides, and shift colours unless they are converted and tagged as BT.709.
std::vector<std::string> ffmpeg_arguments(ivec2 size, double fps, const fs::path& output) {
    // clang-format off
    return {"-hide_banner", "-loglevel", "error",
            "-f", "rawvideo", "-pixel_format", "rgba", "-video_size", fmt::format("{}x{}", size.x, size.y),
            "-framerate", fmt::format("{}", fps), "-i", "pipe:0",
            "-vf", fmt::format("pad=ceil(iw/2)*2:ceil(ih/2)*2,fillborders=right={}:bottom={}:mode=smear,"
                               "scale=out_color_matrix=bt709:out_range=tv:flags=accurate_rnd,format=yuv420p",
                               size.x % 2, size.y % 2),
            "-c:v", "libx264", "-preset", "veryfast", "-crf", "17",
            "-colorspace", "bt709", "-color_primaries", "bt709", "-color_trc", "bt709", "-color_range", "tv",
            "-movflags", "+faststart", "-f", "mp4", "-y", "file:" + fs::absolute(output).string()};
    // clang-format on
}

[[noreturn]] void report_failure(const fs::path& log) {
    std::string last_words = "it gave no reason";
    std::ifstream lines(log);
    for (std::string line; std::getline(lines, line);)
        if (!trimmed(line).empty()) last_words = in_quotes(line);
    throw std::runtime_error("ffmpeg failed, so nothing was written: " + last_words);
}

void lay_on_white(Image& image) {
    for (Colour& pixel : image.pixels) pixel = pack(glm::mix(vec3(1), rgb(pixel), static_cast<float>(pixel.a) / 255));
}

}  // namespace

void record_mp4(const Job& job, const Host& host) {
    const auto program = system::find_program("ffmpeg");
    if (!program)
        throw std::runtime_error(
            "MP4 needs ffmpeg, which is not on the PATH; a .gif or a folder of PNG frames works without it");
    PendingFile file(job.target, job.existing);
    Take take(job, host, 30);
    if (job.scene.settings.look.background.kind == Background::Kind::transparent)
        host.notice("MP4 has no transparency, so the background is white");

    const Scratch log(file.scratch_path().parent_path());
    system::Child ffmpeg(*program, ffmpeg_arguments(job.scene.settings.picture_size, take.fps(), file.scratch_path()),
                         log.path());
    WorkQueue feeder(1);
    for (int frame = 0; frame < take.frames(); ++frame) {
        feeder.push([&, image = take.draw(frame)]() mutable {
            if (!image.opaque) lay_on_white(image);
            if (!ffmpeg.feed(std::as_bytes(std::span(image.pixels)), host.cancelled)) report_failure(log.path());
        });
        host.progress(frame + 1, take.frames());
    }
    feeder.finish();
    // ffmpeg 5 exits with 0 when the disk fills at the very end; but it logs nothing except errors.
    if (!ffmpeg.finish(host.cancelled) || fs::file_size(log.path()) > 0 || fs::file_size(file.scratch_path()) == 0)
        report_failure(log.path());
    file.commit();
}

}  // namespace sapwood
