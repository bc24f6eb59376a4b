#include "viewer/viewport.hpp"

#include "platform/system.hpp"

namespace sapwood {

void Viewport::start(const FrameWorker::Result& result, Grade grade, bool dense) {
    const Frame& frame = result.frame;
    const Target& target = fit(unfinished_, {frame.size()});
    refining_ = grade == Grade::best;
    grade_ = !frame.state.look.traits().lit ? Grade::best : in_software() ? grade : std::max(grade, Grade::good);
    Quality quality = quality_of(grade_);
    if (dense || target.size().x * target.size().y > 5'000'000) quality.samples = 1;
    // A backdrop that will not be kept is drawn smaller.
    const std::pair seen(frame.view, frame.state.sun);
    if (std::exchange(last_seen_, seen) != seen && is_draft()) quality.backdrop = 0.4f;
    busy_ = !result.painted;
    if (busy_)
        return renderer_.begin(frame, target,
                               {.quality = quality,
                                .behind_transparent = window_background,
                                .visible = is_draft() ? std::optional(result.request.visible) : std::nullopt});
    target.write(*result.painted);
    finish();
}

void Viewport::advance() {
    busy_ = renderer_.advance();
    if (!busy_) finish();
}

void Viewport::finish() {
    std::swap(unfinished_, on_show_);
    ++pictures_shown_;
}

void Viewport::show(ivec2 framebuffer_size, Area visible) const {
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    // Chromium clears the canvas before the first draw of a frame, and does not count a blit as one.
    if (!on_show_ || system::in_browser) glClear(GL_COLOR_BUFFER_BIT);
    if (on_show_) on_show_->show(framebuffer_size, visible.corner, visible.size);
}

}  // namespace sapwood
