#pragma once

#include "output/job.hpp"
#include "render/renderer.hpp"
#include "view/film/film.hpp"

namespace sapwood {

// Draws the frames of a film off-screen, with its own OpenGL context.
class OffscreenRenderer {
public:
    // `still_grass` is for formats with no motion compensation, which would store a waving meadow anew in each frame.
    OffscreenRenderer(const Scene& scene, double usual_fps, const Host& host, bool still_grass = false)
        : host_(host),
          options_{.still_grass = still_grass},
          film_(scene, usual_fps, builder_, host.cancelled),
          context_(host.make_context()) {}

    const Film& film() const { return film_; }

    Image draw(int frame) {
        stop_if(host_.cancelled);
        const Scene scene = film_.scene_of(frame);
        return renderer_.capture(builder_.shoot(scene, *scene.shot, host_.cancelled), options_);
    }

private:
    const Host& host_;
    RenderOptions options_;
    FrameBuilder builder_{std::size_t{32} << 20};  // bytes of checkpoints, for films that run backwards
    Film film_;
    std::unique_ptr<Context> context_;
    Renderer renderer_;
};

}  // namespace sapwood
