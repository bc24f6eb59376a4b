#pragma once

#include "render/gl.hpp"
#include "shape/picture.hpp"

namespace sapwood {

class BackdropPainter {
public:
    void paint(const Wash& wash, Area tile);
    void paint(const Band& band, Area tile);

private:
    gl::Program washes_, bands_;
    gl::VertexArray no_attributes_{gl::generate(glGenVertexArrays)};
    gl::VertexArray strip_{gl::generate(glGenVertexArrays)};
    gl::Buffer corners_{gl::generate(glGenBuffers)};
};

}  // namespace sapwood
