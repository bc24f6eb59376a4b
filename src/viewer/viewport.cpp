#include "viewer/viewport.hpp"

#include "platform/system.hpp"

namespace sapwood {

namespace {

// The same picture in fewer pixels. An overlay or an inset is laid out in pixels, so a frame with one stays as it is.
Frame scaled_down(Frame frame, float resolution) {
    if (resolution == 1 || frame.overlay || frame.inset) return frame;
    const vec2 size = glm::ceil(frame.view.size * resolution);
    frame.view = rescaled(frame.view, size.y / frame.view.size.y, size);
    return frame;
}

}  // namespace

// An error of the driver's ends the picture, and is kept for take_failure.
void Viewport::attempt(const std::function<void()>& draw) try {
    draw();
    if (busy_) return;
    // Asking for errors stalls a browser, so only the first picture of each kind is checked.
    if (checked_.emplace(style_, grade_).second) gl::throw_any_error();
    std::swap(unfinished_, on_show_);
    ++pictures_shown_;
} catch (const std::runtime_error& error) {
    busy_ = false;
    failure_ = error.what();
}

void Viewport::start(const FrameWorker::Result& result, const QualityGovernor::Level& level) {
    const bool is_lit = result.frame.state.look.traits().lit;
    const Frame frame = scaled_down(result.frame, is_lit ? level.resolution : 1);
    style_ = frame.state.look.style;
    refining_ = level.grade == Grade::best;
    grade_ = is_lit ? level.grade : Grade::best;
    Quality quality = quality_of(grade_);
    if (!level.supersampled || frame.view.size.x * frame.view.size.y > 5e6f) quality.samples = 1;
    // A backdrop that will not be kept is drawn smaller.
    const std::pair seen(frame.view, frame.state.sun);
    if (std::exchange(last_seen_, seen) != seen && is_draft()) quality.backdrop = 0.4f;
    const bool is_cropped = is_draft() && frame.size() == result.frame.size();
    busy_ = !result.painted;
    attempt([&] {
        const Target& target = fit(unfinished_, {frame.size()});
        if (result.painted) return target.write(*result.painted);
        renderer_.begin(frame, target,
                        {.quality = quality,
                         .behind_transparent = window_background,
                         .visible = is_cropped ? std::optional(result.request.visible) : std::nullopt});
    });
}

void Viewport::advance() {
    attempt([&] { busy_ = renderer_.advance(); });
}

void Viewport::show(ivec2 framebuffer_size, Area visible) const {
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    // Chromium clears the canvas before the first draw of a frame, and does not count a blit as one.
    if (!on_show_ || system::in_browser) glClear(GL_COLOR_BUFFER_BIT);
    if (on_show_) on_show_->show(framebuffer_size, visible.corner, visible.size);
}

}  // namespace sapwood
