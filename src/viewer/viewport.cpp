#include "viewer/viewport.hpp"

#include "platform/system.hpp"

namespace sapwood {

void Viewport::start(const FrameWorker::Result& result, bool moving, bool dense) {
    const bool solid = result.frame.state.look.traits().solid;
    const Target& target = fit(unfinished_, {.size = result.frame.size(), .depth = solid});
    draft_ = moving && solid && in_software();
    Quality quality = draft_ ? draft_quality : Quality();
    if (dense || target.size().x * target.size().y > 5'000'000) quality.samples = 1;
    busy_ = !result.painted;
    if (busy_)
        return renderer_.begin(result.frame, target,
                               {.quality = quality,
                                .behind_transparent = window_background,
                                .visible = draft_ ? std::optional(result.request.visible) : std::nullopt});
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
