#include "render/stroke_painter.hpp"

#include <fmt/core.h>

namespace sapwood {
namespace {

constexpr int batch = 128;                 // marks an instance
constexpr std::size_t upload = 128 * 128;  // marks a draw call; OpenGL promises buffer textures of only 65,536 texels

}  // namespace

StrokePainter::StrokePainter()
    : program_(gl::make_program(
          "stroke", fmt::format("#define BATCH {}\n#define MITRE_UNIT {:.1f}\n", batch, Mark::Mitre::unit))),
      quads_(gl::generate(glGenVertexArrays)),
      indices_(gl::generate(glGenBuffers)),
      marks_(gl::generate(glGenBuffers)),
      mark_texels_(gl::generate(glGenTextures)) {
    std::vector<GLushort> indices;
    for (int quad = 0; quad < batch; ++quad)
        for (const int corner : {0, 1, 2, 2, 1, 3}) indices.push_back(static_cast<GLushort>(quad * 4 + corner));
    glBindVertexArray(quads_.get());
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices_.get());
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, std::span(indices).size_bytes(), indices.data(), GL_STATIC_DRAW);
}

void StrokePainter::paint(std::span<const Mark> marks, Area tile) {
    const GLuint program = program_.get();
    glUseProgram(program);
    glUniform4f(glGetUniformLocation(program, "tile"), tile.corner.x, tile.corner.y, tile.size.x, tile.size.y);
    glBindVertexArray(quads_.get());
    glBindBuffer(GL_TEXTURE_BUFFER, marks_.get());
    glBindTexture(GL_TEXTURE_BUFFER, mark_texels_.get());
    while (!marks.empty()) {
        // Whole batches go first; the marks left over make one short instance.
        const int count = static_cast<int>(std::min(marks.size(), upload));
        const int each = std::min(count, batch), instances = count / each;
        const auto drawn = marks.first(each * instances);
        glBufferData(GL_TEXTURE_BUFFER, drawn.size_bytes(), drawn.data(), GL_STREAM_DRAW);
        glTexBuffer(GL_TEXTURE_BUFFER, GL_RGBA32UI, marks_.get());
        glDrawElementsInstanced(GL_TRIANGLES, each * 6, GL_UNSIGNED_SHORT, nullptr, instances);
        glFlush();  // lets a software renderer fill these while it sets up the next
        marks = marks.subspan(drawn.size());
    }
}

}  // namespace sapwood
