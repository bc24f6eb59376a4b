#include "render/target.hpp"

#include <array>
#include <stdexcept>

#include <fmt/core.h>

namespace sapwood {

Target::Target(ivec2 size)
    : size_(size), texture_(gl::make_texture(size.x, size.y, nullptr)), framebuffer_(gl::generate(glGenFramebuffers)) {
    bind();
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture_.get(), 0);
    if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE)
        throw std::runtime_error(fmt::format("the graphics driver cannot make a {}x{} surface", size.x, size.y));
}

void Target::bind() const {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.get());
    glViewport(0, 0, size_.x, size_.y);
}

void Target::read_into(Image& image, ivec2 corner) const {
    const ivec2 part = glm::min(size_, image.size - corner);
    bind();
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glPixelStorei(GL_PACK_ROW_LENGTH, image.size.x);
    glReadPixels(0, 0, part.x, part.y, GL_RGBA, GL_UNSIGNED_BYTE,
                 &image.pixels[static_cast<std::size_t>(corner.y) * image.size.x + corner.x]);
}

void Target::show(ivec2 framebuffer_size) const {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer_.get());
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, size_.x, size_.y, 0, framebuffer_size.y, framebuffer_size.x, 0, GL_COLOR_BUFFER_BIT,
                      GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

int largest_target() {
    GLint texture = 0;
    std::array<GLint, 2> viewport{};
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &texture);
    glGetIntegerv(GL_MAX_VIEWPORT_DIMS, viewport.data());
    return std::min({texture, viewport[0], viewport[1]});
}

}  // namespace sapwood
