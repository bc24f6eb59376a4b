#include "render/backdrop_painter.hpp"

namespace sapwood {

void BackdropPainter::paint(const Wash& wash, Area tile) {
    if (washes_.get() == 0) washes_ = gl::make_program("wash");
    const gl::Texture texture = gl::make_texture(wash.size.x, wash.size.y, wash.pixels.data());
    if (vec2(wash.size) == wash.area.size)  // a texel a pixel, so there is nothing to smooth
        for (const GLenum filter : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER})
            glTexParameteri(GL_TEXTURE_2D, filter, GL_NEAREST);
    glUseProgram(washes_.get());
    gl::set_uniform(washes_, "tile", {tile.corner, tile.size});
    gl::set_uniform(washes_, "area", {wash.area.corner, wash.area.size});
    glBindVertexArray(no_attributes_.get());
    if (wash.opaque) glDisable(GL_BLEND);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    glEnable(GL_BLEND);
}

void BackdropPainter::paint(const Band& band, Area tile) {
    if (bands_.get() == 0) bands_ = gl::make_program("band");
    std::vector<vec4> corners;
    for (std::size_t column = 0; column < band.edges.size(); ++column) {
        const vec2 edges = band.edges[column];
        for (const float y : {edges.x - 1, edges.y + 1}) corners.emplace_back(column * band.column_width, y, edges);
    }
    glUseProgram(bands_.get());
    gl::set_uniform(bands_, "tile", {tile.corner, tile.size});
    gl::set_uniform(bands_, "upper", {rgb(band.upper), band.rows.x});
    gl::set_uniform(bands_, "lower", {rgb(band.lower), band.rows.y});
    glBindVertexArray(strip_.get());
    glBindBuffer(GL_ARRAY_BUFFER, corners_.get());
    glBufferData(GL_ARRAY_BUFFER, corners.size() * sizeof(vec4), corners.data(), GL_STREAM_DRAW);
    glEnableVertexAttribArray(0);
    glVertexAttribPointer(0, 4, GL_FLOAT, GL_FALSE, 0, nullptr);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, static_cast<GLsizei>(corners.size()));
}

}  // namespace sapwood
