#include "render/stroke_painter.hpp"

#include <fmt/core.h>

namespace sapwood {
namespace {

constexpr int batch = 128;                 // marks an instance
constexpr std::size_t upload = 128 * 128;  // marks a draw call; OpenGL promises buffer textures of only 65,536 texels

}  // namespace

StrokePainter::StrokePainter()
    : quads_(gl::generate(glGenVertexArrays)),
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

const gl::Program& StrokePainter::program_for(std::span<const Mark> marks, Finish finish) {
    unsigned used = 0;
    for (const Mark& mark : marks) used |= 1U << static_cast<int>(mark.profile);
    const auto uses = [&](Profile profile) { return (used >> static_cast<int>(profile) & 1) != 0; };
    std::string defines;
    const auto define = [&](std::string_view name, auto value) {
        defines += fmt::format("#define {} {}\n", name, static_cast<int>(value));
    };
    define("BATCH", batch);
    define("MITRE_UNIT", Mark::Mitre::unit);
    define("GRAIN_UNIT", Mark::grain_unit);
    define("PROFILES", leaf_outlines.size());
    define("ROUND", Profile::round);
    define("NEEDLES", Profile::needles);
    define("BLOSSOM", Profile::blossom);
    define("WOOD", Part::wood);
    define("LIT", finish == Finish::lit);
    define("INKED", finish == Finish::inked);
    define("LEAVES", uses(Profile::broad) || uses(Profile::lobed) || uses(Profile::narrow));
    define("SPRAYS", uses(Profile::needles));
    define("BLOSSOMS", uses(Profile::blossom));
    gl::Program& program = programs_[defines];
    if (program.get() == 0) program = gl::make_program("stroke", defines);
    return program;
}

void StrokePainter::paint(std::span<const Mark> marks, Finish finish, const Picture& picture, Area tile) {
    const gl::Program& program = program_for(marks, finish);
    glUseProgram(program.get());
    gl::set_uniform(program, "tile", {tile.corner, tile.size});
    gl::set_uniform(program, "toward_sun", {picture.toward_sun, 0});
    gl::set_uniform(program, "sunlight", {picture.sunlight, 0});
    gl::set_uniform(program, "ink", {picture.ink, picture.pen_width()});
    glUniform4fv(glGetUniformLocation(program.get(), "outlines"), leaf_outlines.size(), &leaf_outlines[0].is_leaf);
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
