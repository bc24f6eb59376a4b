#pragma once

#include "io/png.hpp"
#include "output/film/frame_source.hpp"
#include "output/job.hpp"
#include "scene/limits.hpp"
#include "view/frame_builder.hpp"

// The writers of each output format. job.cpp chooses among them.
namespace sapwood {

// What a still is made from.
struct Still {
    const Job& job;
    const Host& host;
    FrameBuilder& builder;
    const Stand& stand;
    Shot shot;
    Progress progress;  // of writing it, now that it has grown

    Frame frame() const { return builder.shoot(job.scene, shot, host.cancelled); }
};

// The frame, or the contact sheet that the job asks for.
Image picture_of(const Still& still);

void write_png(const Still& still, PendingFile& file);
void write_jpeg(const Still& still, PendingFile& file);
void write_webp(const Still& still, PendingFile& file);
void write_svg(const Still& still, PendingFile& file);
void write_plot(const Still& still, PendingFile& file);

void write_gif(const FrameSource& source, PendingFile& file);
void write_animated_webp(const FrameSource& source, PendingFile& file);
void write_apng(const FrameSource& source, PendingFile& file);
void write_mp4(const FrameSource& source, PendingFile& file);
void write_webm(const FrameSource& source, PendingFile& file);
void write_mov(const FrameSource& source, PendingFile& file);

// The growth or the wind, as a model.
void write_moving_glb(const Job& job, const Host& host, const Sink& sink);

// A format that holds a film in one file.
struct FilmFormat {
    std::string_view name;
    void (*write)(const FrameSource&, PendingFile&);
    bool is_video = false;  // encoded by ffmpeg; the others are animated images, which can loop
    double fastest = limit::fps;
    float gentle_loss = 0;  // as much film.loss as spoils it less than fewer pixels would; 0 if it is no lossy picture

    bool is_lossy_picture() const { return gentle_loss > 0; }

    double usual_fps() const { return is_video ? 30 : 25; }
};

inline constexpr double usual_fps_of_frames = 30;
inline std::string frame_name(int frame) { return fmt::format("frame-{:05}.png", frame); }

class OffscreenRenderer;
FrameSource frame_source_of(OffscreenRenderer& renderer, const Job& job, const FilmFormat& format, const Host& host);

// Each returns the size in bytes.
double record_file(const Job& job, const FilmFormat& format, const Host& host);
double estimate_file(const Job& job, const FilmFormat& format, const Host& host);
double record_frames(const Job& job, const Host& host);
double record_zip(const Job& job, const Host& host);
double estimate_frames(const Job& job, const Host& host);

// In bits a second, for video encoders that cannot hold a constant quality.
inline double usual_bit_rate(ivec2 size, double fps, float loss) {
    return std::clamp(fps * size.x * size.y / (1 + 3 * loss), 2e5, 2e8);
}

// Throws if it is missing.
fs::path find_ffmpeg();

// The best of its encoders that works. `folder` is for a scratch file.
std::optional<std::string> find_mp4_encoder(const fs::path& folder, const CancelCheck& cancelled);

}  // namespace sapwood
