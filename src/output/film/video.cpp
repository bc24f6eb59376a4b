// MP4 and WebM, through ffmpeg.
#include <fstream>

#include "output/formats.hpp"
#include "platform/system.hpp"
#include "scene/parameters/names.hpp"

namespace sapwood {
namespace {

using Words = std::vector<std::string>;

constexpr const char* best_encoder = "libx264";

std::string rate_of(double fps) {
    const double whole = std::round(fps * 1.001);
    return fps == whole * 1000 / 1001 ? fmt::format("{:.0f}/1001", whole * 1000) : fmt::format("{}", fps);
}

// Browsers want 4:2:0 with even sides, and shift colours unless they are converted and tagged as BT.709. From 7.1,
// ffmpeg takes the tags from the frames. Without -xerror, ffmpeg 5 exits with 0 when the disk fills at the very end.
Words ffmpeg_arguments(const FrameSource& source, std::string_view pixels, const Words& codec, const fs::path& output) {
    // clang-format off
    Words words{"-hide_banner", "-loglevel", "error", "-xerror",
        "-f", "rawvideo", "-pixel_format", "rgba", "-video_size", fmt::format("{}x{}", source.size.x, source.size.y),
        "-framerate", rate_of(source.fps), "-i", "pipe:0",
        "-vf", fmt::format("pad=ceil(iw/2)*2:ceil(ih/2)*2,fillborders=right={}:bottom={}:mode=smear,"
                           "scale=out_color_matrix=bt709:out_range=tv:flags=accurate_rnd,format={},"
                           "setparams=colorspace=bt709:color_primaries=bt709:color_trc=bt709:range=tv",
                           source.size.x % 2, source.size.y % 2, pixels),
        "-colorspace", "bt709", "-color_primaries", "bt709", "-color_trc", "bt709", "-color_range", "tv"};
    // clang-format on
    words.insert(words.end(), codec.begin(), codec.end());
    words.insert(words.end(), {"-y", "file:" + fs::absolute(output).string()});
    return words;
}

// Quotes the first line of ffmpeg's log, which usually has the cause, and the last, which names the step that failed.
[[noreturn]] void report_failure(const fs::path& log, PendingFile& file) {
    // A full disk has no room for the log either. The file is lost anyway, so writing to it asks the system for the
    // cause.
    file.write(std::string(1 << 20, '\0'));
    file.size();
    std::string first, last;
    std::ifstream lines(log);
    for (std::string line; std::getline(lines, line);)
        if (!trimmed(line).empty()) (first.empty() ? first : last) = in_quotes(trimmed(line));
    throw std::runtime_error(fmt::format("ffmpeg failed, so nothing was written: {}{}{}",
                                         first.empty() ? "it gave no reason" : first, last.empty() ? "" : ", then ",
                                         last));
}

// An ffmpeg that was installed as a snap may not write hidden files.
Scratch scratch_beside(const PendingFile& file) {
    return Scratch(file.scratch_path().parent_path(), Scratch::Name::plain);
}

// An ffmpeg may list an encoder that cannot work, such as Fedora's stub of OpenH264, so each is given one frame.
bool can_encode(const std::string& encoder, const fs::path& log, const CancelCheck& cancelled) {
    system::Child ffmpeg(find_ffmpeg(),
                         {"-f", "rawvideo", "-pixel_format", "yuv420p", "-video_size", "256x256", "-i", "pipe:0",
                          "-c:v", encoder, "-f", "null", "-"},
                         log);
    ffmpeg.feed(std::vector<std::byte>(256 * 256 * 3 / 2), cancelled);
    return ffmpeg.finish(cancelled);
}

// `pixels` is ffmpeg's name for their format.
void encode(const FrameSource& source, PendingFile& file, std::string_view pixels, const Words& codec) {
    const bool with_alpha = pixels.starts_with("yuva");
    const Scratch log = scratch_beside(file), video = scratch_beside(file);
    system::Child ffmpeg(find_ffmpeg(), ffmpeg_arguments(source, pixels, codec, video.path()), log.path());
    source.play([&](int, Image image) {
        if (!with_alpha) lay_on_white(image);
        if (!ffmpeg.feed(std::as_bytes(std::span(image.pixels)), source.host.cancelled))
            report_failure(log.path(), file);
    });
    if (!ffmpeg.finish(source.host.cancelled) || !fs::exists(video.path()) || fs::is_empty(video.path()))
        report_failure(log.path(), file);
    read_in_parts(video.path(), [&](std::string_view part) { file.write(part); });
}

// A bit rate for ffmpeg: share * budget / duration, in bits per second.
std::string bits(const FrameSource& source, double share) {
    return fmt::format("{:.0f}", std::clamp(8 * share * *source.budget / source.seconds, 1e3, 1e9));
}

}  // namespace

fs::path find_ffmpeg() {
    if (const auto program = system::find_program("ffmpeg")) return *program;
    throw std::runtime_error(
        "video needs ffmpeg, which is not on the PATH; a .gif, .webp, .apng or a folder of PNG frames works without "
        "it");
}

std::optional<std::string> find_mp4_encoder(const fs::path& folder, const CancelCheck& cancelled) {
    for (const char* encoder : {best_encoder, "libopenh264", "h264_videotoolbox", "h264_mf", "mpeg4"})
        if (can_encode(encoder, Scratch(folder, Scratch::Name::plain).path(), cancelled)) return encoder;
    return std::nullopt;
}

void write_mp4(const FrameSource& source, PendingFile& file) {
    if (source.transparent)
        source.host.notice("MP4 has no transparency, so the background is white; .mov and .webm have it");
    // If none works, the best is asked for all the same, so that ffmpeg gives its reason.
    const std::string encoder =
        find_mp4_encoder(file.scratch_path().parent_path(), source.host.cancelled).value_or(best_encoder);
    if (encoder != best_encoder)
        source.host.notice(fmt::format("this ffmpeg has no {}, so {} encodes the film{}", best_encoder, encoder,
                                       encoder == "mpeg4" ? ", which browsers do not play" : ""));
    Words codec{"-c:v", encoder, "-movflags", "+faststart", "-f", "mp4"};
    if (encoder == best_encoder) {
        codec.insert(codec.end(),
                     {"-preset", "veryfast", "-crf", fmt::format("{:.0f}", 11 + 10 * std::sqrt(source.loss))});
    } else {  // the other encoders have no CRF in common, so use a bit rate
        const double ample = usual_bit_rate(source.size, source.fps, source.loss);
        codec.insert(codec.end(), {"-b:v", source.budget ? bits(source, 0.7) : fmt::format("{:.0f}", ample)});
    }
    if (source.budget)
        codec.insert(codec.end(), {"-maxrate", bits(source, 0.82), "-bufsize", bits(source, 0.15 * source.seconds)});
    encode(source, file, "yuv420p", codec);
}

void write_webm(const FrameSource& source, PendingFile& file) {
    encode(
        source, file, source.transparent ? "yuva420p" : "yuv420p",
        {"-c:v", "libvpx-vp9", "-cpu-used", "5", "-row-mt", "1", "-crf", fmt::format("{:.0f}", 18 + 11 * source.loss),
         "-b:v", source.budget ? bits(source, 0.8) : "0", "-f", "webm"});
}

// ProRes 4444, for editors. A fixed quantiser spares the encoder its slow search for one.
void write_mov(const FrameSource& source, PendingFile& file) {
    encode(source, file, source.transparent ? "yuva444p10le" : "yuv444p10le",
           {"-c:v", "prores_ks", "-profile:v", "4444", "-vendor", "apl0", "-qscale:v", "4", "-f", "mov"});
}

}  // namespace sapwood
