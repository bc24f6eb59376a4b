#pragma once

#include "output/job.hpp"
#include "render/renderer.hpp"
#include "scene/stage.hpp"

namespace sapwood {

// The frames of a recording. Each depends on its number alone, never on the frames drawn before it.
class Take {
public:
    Take(const Job& job, const Host& host, double usual_fps);

    int frames() const { return frames_; }
    double fps() const { return fps_; }

    // The scene as the frame shows it, with its shot.
    Scene scene_of(int frame) const;

    Image draw(int frame);

private:
    void hold_every_sweep();

    const Host& host_;
    TakeOptions options_;
    Scene scene_;
    Replay replay_;
    Shot last_;
    double fps_;
    int frames_ = 0;
    std::unique_ptr<Context> context_;
    std::optional<Renderer> renderer_;
};

}  // namespace sapwood
