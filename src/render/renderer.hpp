#pragma once

#include <optional>

#include "render/backdrop_painter.hpp"
#include "render/stroke_painter.hpp"
#include "render/target.hpp"

namespace sapwood {

// Paints pictures with the context that is current on this thread.
class Renderer {
public:
    // Whether pictures are worth sifting for this driver. Those that come unsifted are sifted here.
    bool in_software() const { return in_software_; }

    // The target has the picture's size.
    void paint(const Picture& picture, const Target& target);

    // Paints the next few milliseconds' worth of a picture, whose `slice` counts from 0. False after the last.
    bool paint_slice(const Picture& picture, const Target& target, std::size_t slice);

    // Paints off-screen, in tiles of at most `tile_side` pixels, and reads the result back.
    Image capture(const Picture& picture, int tile_side = 4096);

private:
    void paint_backdrop(const Picture& picture, const Target& target, Area tile);
    // True if marks are left over. The hairlines follow the last.
    bool paint_marks(const Picture& picture, const Sifted* sifted, Area tile, std::size_t first = 0,
                     std::size_t most = SIZE_MAX);
    const Sifted* sifted_for(const Picture& picture);

    bool in_software_ = gl::is_software();
    Sifted sifted_;
    BackdropPainter backdrop_;
    StrokePainter strokes_;
    std::optional<Target> tile_;
};

}  // namespace sapwood
