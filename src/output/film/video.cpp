// MP4 and WebM, through ffmpeg.
#include <fstream>

#include "output/formats.hpp"
#include "platform/system.hpp"
#include "scene/parameters/names.hpp"

namespace sapwood {
namespace {

using Words = std::vector<std::string>;

// Browsers want 4:2:0 with even sides, and shift colours unless they are converted and tagged as BT.709. Without
// -xerror, ffmpeg 5 exits with 0 when the disk fills at the very end.
Words ffmpeg_arguments(const Reel& reel, bool with_alpha, const Words& codec, const fs::path& output) {
    // clang-format off
    Words words{"-hide_banner", "-loglevel", "error", "-xerror",
        "-f", "rawvideo", "-pixel_format", "rgba", "-video_size", fmt::format("{}x{}", reel.size.x, reel.size.y),
        "-framerate", fmt::format("{}", reel.fps), "-i", "pipe:0",
        "-vf", fmt::format("pad=ceil(iw/2)*2:ceil(ih/2)*2,fillborders=right={}:bottom={}:mode=smear,"
                           "scale=out_color_matrix=bt709:out_range=tv:flags=accurate_rnd,format={}",
                           reel.size.x % 2, reel.size.y % 2, with_alpha ? "yuva420p" : "yuv420p"),
        "-colorspace", "bt709", "-color_primaries", "bt709", "-color_trc", "bt709", "-color_range", "tv"};
    // clang-format on
    words.insert(words.end(), codec.begin(), codec.end());
    words.insert(words.end(), {"-y", "file:" + fs::absolute(output).string()});
    return words;
}

[[noreturn]] void report_failure(const fs::path& log) {
    std::string last_words = "it gave no reason";
    std::ifstream lines(log);
    for (std::string line; std::getline(lines, line);)
        if (!trimmed(line).empty()) last_words = in_quotes(line);
    throw std::runtime_error("ffmpeg failed, so nothing was written: " + last_words);
}

void encode(const Reel& reel, PendingFile& file, bool with_alpha, const Words& codec) {
    const Scratch log(file.scratch_path().parent_path());
    system::Child ffmpeg(find_ffmpeg(), ffmpeg_arguments(reel, with_alpha, codec, file.scratch_path()), log.path());
    reel.play([&](int, Image image) {
        if (!with_alpha) lay_on_white(image);
        if (!ffmpeg.feed(std::as_bytes(std::span(image.pixels)), reel.host.cancelled)) report_failure(log.path());
    });
    if (!ffmpeg.finish(reel.host.cancelled) || file.size() == 0) report_failure(log.path());
}

// `share` of what the budget allows in a second.
std::string bits(const Reel& reel, double share) {
    return fmt::format("{:.0f}", std::clamp(8 * share * *reel.budget / reel.seconds, 1e3, 1e9));
}

}  // namespace

fs::path find_ffmpeg() {
    if (const auto program = system::find_program("ffmpeg")) return *program;
    throw std::runtime_error(
        "video needs ffmpeg, which is not on the PATH; a .gif, .webp, .apng or a folder of PNG frames works without "
        "it");
}

void write_mp4(const Reel& reel, PendingFile& file) {
    if (reel.transparent) reel.host.notice("MP4 has no transparency, so the background is white; WebM has it");
    Words codec{"-c:v",      "libx264",    "-preset", "veryfast", "-crf", fmt::format("{:.0f}", 11 + 6 * reel.loss),
                "-movflags", "+faststart", "-f",      "mp4"};
    if (reel.budget)
        codec.insert(codec.end(), {"-maxrate", bits(reel, 0.82), "-bufsize", bits(reel, 0.15 * reel.seconds)});
    encode(reel, file, false, codec);
}

void write_webm(const Reel& reel, PendingFile& file) {
    encode(reel, file, reel.transparent,
           {"-c:v", "libvpx-vp9", "-cpu-used", "5", "-row-mt", "1", "-crf", fmt::format("{:.0f}", 18 + 11 * reel.loss),
            "-b:v", reel.budget ? bits(reel, 0.8) : "0", "-f", "webm"});
}

}  // namespace sapwood
