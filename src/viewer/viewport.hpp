#pragma once

#include <set>

#include "render/renderer.hpp"
#include "viewer/quality_governor.hpp"
#include "viewer/workers/frame_worker.hpp"

namespace sapwood {

// The picture behind the panels, double-buffered. The next picture is drawn off-screen in short slices while the
// previous one is displayed. So the panels stay responsive during a slow picture, and an unchanged picture is not
// redrawn.
class Viewport {
public:
    bool in_software() const { return renderer_.in_software(); }
    bool busy() const { return busy_; }

    // Of the latest picture, finished or not. An unlit style has only its best.
    Grade grade() const { return grade_; }
    bool is_draft() const { return grade_ == Grade::draft; }

    // Whether all that is left to do is to improve the picture on show, which any other may interrupt.
    bool is_refining() const { return busy_ && refining_; }

    int pictures_shown() const { return pictures_shown_; }

    bool has_failed() const { return !failure_.empty(); }

    // Why a picture could not be drawn, once; otherwise empty.
    std::string take_failure() { return std::exchange(failure_, {}); }

    void start(const FrameWorker::Result& result, const QualityGovernor::Level& level);
    void advance();
    void show(ivec2 framebuffer_size, Area visible) const;

private:
    void attempt(const std::function<void()>& draw);

    Renderer renderer_;
    std::optional<Target> on_show_, unfinished_;
    bool busy_ = false, refining_ = false;
    Grade grade_ = Grade::good;
    std::pair<View, Sun> last_seen_;
    int pictures_shown_ = 0;
    Style style_{};
    std::set<std::pair<Style, Grade>> checked_;
    std::string failure_;
};

}  // namespace sapwood
