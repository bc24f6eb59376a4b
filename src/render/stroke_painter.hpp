#pragma once

#include <map>
#include <span>
#include <string>

#include "render/gl.hpp"
#include "shape/picture.hpp"

namespace sapwood {

// Draws marks as instanced thick lines.
class StrokePainter {
public:
    StrokePainter();

    // `picture` gives the light and the ink.
    void paint(std::span<const Mark> marks, Finish finish, const Picture& picture, Area tile);

private:
    const gl::Program& program_for(std::span<const Mark> marks, Finish finish);

    std::map<std::string, gl::Program> programs_;  // by their #define lines
    gl::VertexArray quads_;
    gl::Buffer indices_, marks_;
    gl::Texture mark_texels_;
};

}  // namespace sapwood
