#pragma once

#include "render/renderer.hpp"
#include "viewer/workers/frame_worker.hpp"

namespace sapwood {

// The picture behind the panels, double-buffered. The next picture is drawn off-screen in short slices while the
// previous one is displayed. So the panels stay responsive during a slow picture, and an unchanged picture is not
// redrawn.
class Viewport {
public:
    bool in_software() const { return renderer_.in_software(); }
    bool busy() const { return busy_; }

    // Whether the latest picture uses draft quality, which is lower than that of exports.
    bool is_draft() const { return draft_; }

    int pictures_shown() const { return pictures_shown_; }

    // A software renderer draws a draft while things are `moving`. A `dense` (high-DPI) screen gets one sample per
    // pixel.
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
