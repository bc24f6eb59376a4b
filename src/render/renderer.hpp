#pragma once

#include <optional>

#include "render/backdrop_painter.hpp"
#include "render/stroke_painter.hpp"
#include "render/target.hpp"

namespace sapwood {

// Paints pictures with the context that is current on this thread.
class Renderer {
public:
    // Paints the part of the picture that starts at `corner` and has the target's size.
    void paint(const Picture& picture, const Target& target, ivec2 corner = {0, 0});

    // Paints off-screen, in tiles of at most `tile_side` pixels, and reads the result back.
    Image capture(const Picture& picture, int tile_side = 4096);

private:
    BackdropPainter backdrop_;
    StrokePainter strokes_;
    std::optional<Target> tile_;
};

}  // namespace sapwood
