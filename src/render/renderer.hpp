#pragma once

#include <optional>

#include "render/backdrop_painter.hpp"
#include "render/stroke_painter.hpp"
#include "render/target.hpp"

namespace sapwood {

// Paints pictures with the context that is current on this thread.
class Renderer {
public:
    // The target has the picture's size.
    void paint(const Picture& picture, const Target& target);

    // Paints off-screen, in tiles of at most `tile_side` pixels, and reads the result back.
    Image capture(const Picture& picture, int tile_side = 4096);

private:
    void paint_backdrop(const Picture& picture, const Target& target, ivec2 corner);
    std::span<const Mark> worth_drawing(const Picture& picture);

    bool in_software_ = gl::is_software();
    std::vector<Mark> unhidden_;
    BackdropPainter backdrop_;
    StrokePainter strokes_;
    std::optional<Target> tile_;
};

}  // namespace sapwood
