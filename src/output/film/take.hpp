#pragma once

#include "output/job.hpp"
#include "render/renderer.hpp"
#include "scene/frame_builder.hpp"

namespace sapwood {

// The frames of a recording. Each depends on its number alone, never on the frames drawn before it.
class Take {
public:
    Take(const Job& job, const Host& host, double usual_fps);

    int frames() const { return frames_; }
    double fps() const { return fps_; }
    double seconds() const { return seconds_; }

    // The scene as the frame shows it, with its shot.
    Scene scene_of(int frame) const;

    Image draw(int frame);

private:
    void close_the_loop();
    void hold_every_sweep();
    int turning_point() const;  // the last frame, or the middle one of a bounce
    double share_at(int frame) const;

    const Host& host_;
    TakeOptions options_;
    Scene scene_;
    FrameBuilder builder_;
    Shot last_;
    double fps_, seconds_ = 0;
    int frames_ = 0;
    std::unique_ptr<Context> context_;
    std::optional<Renderer> renderer_;
};

}  // namespace sapwood
