#pragma once

#include "render/renderer.hpp"

namespace sapwood {

// Paints a picture out of sight, a slice at a time, while the last one stays on show. So the panel can answer in the
// middle of a heavy picture, and a picture that has not changed is neither uploaded nor painted again.
class Easel {
public:
    void start() { next_slice_ = 0; }
    bool busy() const { return next_slice_.has_value(); }

    // The picture must be the same from start() until the easel is no longer busy.
    void paint_slice(Renderer& renderer, const Picture& picture) {
        if (!unfinished_ || unfinished_->size() != picture.size()) unfinished_.emplace(picture.size());
        if (renderer.paint_slice(picture, *unfinished_, (*next_slice_)++)) return;
        next_slice_.reset();
        std::swap(unfinished_, on_show_);
    }

    void show(ivec2 framebuffer_size) const {
        if (on_show_) return on_show_->show(framebuffer_size);
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        glClear(GL_COLOR_BUFFER_BIT);
    }

private:
    std::optional<Target> on_show_, unfinished_;
    std::optional<std::size_t> next_slice_;
};

}  // namespace sapwood
