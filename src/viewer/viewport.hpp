#pragma once

#include "render/renderer.hpp"
#include "viewer/workers/frame_worker.hpp"

namespace sapwood {

// The picture behind the panels. The next is drawn out of sight, a slice at a time, while the last stays on show. So
// the panel can answer in the middle of a heavy picture, and a picture that has not changed is not drawn again.
class Viewport {
public:
    bool in_software() const { return renderer_.in_software(); }
    bool busy() const { return busy_; }

    // Whether the last picture that was started is of less than a file's quality.
    bool is_draft() const { return draft_; }

    int pictures_shown() const { return pictures_shown_; }

    // A software renderer draws a draft while things are `moving`. A `dense` screen needs only one sample a pixel.
    void start(const FrameWorker::Result& result, bool moving, bool dense);
    void advance();
    void show(ivec2 framebuffer_size, Area visible) const;

private:
    void finish();

    Renderer renderer_;
    std::optional<Target> on_show_, unfinished_;
    bool busy_ = false, draft_ = false;
    int pictures_shown_ = 0;
};

}  // namespace sapwood
