#pragma once

#include <emscripten/val.h>

#include "output/film/offscreen_renderer.hpp"

namespace sapwood {

// Draws a film frame by frame for src/web/video.js, since a browser's encoder works only between calls from JavaScript.
// An exception would lose its message on the way there, so a failure gives null.
class Recorder {
public:
    explicit Recorder(const emscripten::val& sent);

    // `Footage` in src/web/types.d.ts.
    emscripten::val footage() const;

    // The planes Y, Cb and Cr, in 4:2:0 by BT.709. They last until the next call.
    emscripten::val draw(int frame);

    std::string failure() const { return failure_; }
    emscripten::val outcome(double bytes) const;

private:
    Job job_;
    Host host_;
    std::optional<OffscreenRenderer> renderer_;
    std::vector<std::uint8_t> planes_;
    std::string failure_;
};

}  // namespace sapwood
