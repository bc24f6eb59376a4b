#pragma once

#include <span>

#include "render/gl.hpp"
#include "shape/picture.hpp"

namespace sapwood {

// Draws marks as instanced thick lines.
class StrokePainter {
public:
    StrokePainter();
    void paint(std::span<const Mark> marks, Area tile);

private:
    gl::Program program_;
    gl::VertexArray quads_;
    gl::Buffer indices_, marks_;
    gl::Texture mark_texels_;
};

}  // namespace sapwood
