#pragma once

#include "scene/film/clip.hpp"
#include "view/film/camera_track.hpp"
#include "view/film/timing.hpp"

namespace sapwood {

// Turns a scene's [film] table, its sweeps and its camera keys into frames, for the window and for every format. Each
// frame depends only on its number.
class Film {
public:
    // `usual_fps` is the format's, for a scene that names none.
    Film(const Scene& scene, double usual_fps, FrameBuilder& builder, const CancelCheck& cancelled = {});

    // The same in two parts, for a caller that must not be kept waiting. plan_camera must finish before scene_of is
    // called. If it is cancelled, the next call goes on from there.
    struct CameraLater {};
    Film(const Scene& scene, double usual_fps, FrameBuilder& builder, const CancelCheck& cancelled, CameraLater);
    void plan_camera(FrameBuilder& builder, const CancelCheck& cancelled);

    int frames() const { return frames_; }
    double fps() const { return fps_; }
    double seconds() const { return seconds_; }

    // Warnings for the user, such as a sweep that has no visible effect.
    const std::vector<std::string>& notices() const { return notices_; }

    // The scene as the frame shows it, with its shot.
    Scene scene_of(int frame) const;

    // The frame that a repeating picture starts on: see film.poster.
    int poster_frame() const;

    // The time of a camera key that is made at this frame.
    double time_at(int frame) const;

    // What the camera frames when the tree has this age.
    Framing framing_at_age(double age) const;

private:
    const FilmSettings& settings() const { return scene_.settings.film; }
    void set_length(double seconds);
    void close_the_loop();
    void frame_all_sweeps(FrameBuilder& builder, const CancelCheck& cancelled);
    int turning_point() const;     // the last frame, or the middle one of a bounce
    double moving_frames() const;  // those before the hold
    double share_at(int frame) const;
    double apply_time(Scene& scene, int frame) const;
    void frame_all_keys(FrameBuilder& builder, const CancelCheck& cancelled);

    Scene scene_;
    double fps_, seconds_ = 0, hold_;
    int frames_ = 0;
    bool bounce_;
    Shot last_;
    std::vector<Key> trunks_;  // for the life loop
    std::optional<Pace> pace_;
    std::optional<CameraTrack> track_;
    std::vector<std::string> notices_;
};

// A film's frames, without their cameras. Its scene is that of the first frame in which the tree is oldest.
Clip clip_of(const Film& film);

}  // namespace sapwood
