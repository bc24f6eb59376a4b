#include "render/gl/target.hpp"

#include <array>
#include <stdexcept>

#include <fmt/format.h>

namespace sapwood {

Target::Target(const Options& options) : options_(options), framebuffer_(gl::generate(glGenFramebuffers)) {
    const ivec2 size = options.size;
    bind();
    if (options.colour) {
        const auto attach = [&](gl::TextureFormat format) {
            texture_ = gl::make_texture(size, nullptr, {format});
            glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture_.get(), 0);
        };
        attach(options.linear ? gl::half_floats : gl::TextureFormat());
        clips_light_ =
            options.linear && gl::is_es() && glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE;
        if (clips_light_) attach({GL_SRGB8_ALPHA8});
    } else {
        constexpr GLenum none = GL_NONE;
        glDrawBuffers(1, &none);
        glReadBuffer(none);
    }
    if (options.depth) {
        // A shadow map must be filtered, and iOS filters no deeper one.
        constexpr gl::TextureFormat of_shadows{GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT},
            of_scene{GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT, GL_FLOAT};
        depth_ = gl::make_texture(size, nullptr, {options.colour ? of_scene : of_shadows});
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, depth_.get(), 0);
    }
    if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE)
        throw std::runtime_error(fmt::format("the graphics driver cannot make a {}x{} surface{}", size.x, size.y,
                                             options.linear ? " of 16-bit floats" : ""));
}

void Target::bind() const {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.get());
    glViewport(0, 0, size().x, size().y);
}

void Target::write(const Image& premultiplied) const {
    glBindTexture(GL_TEXTURE_2D, texture());
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, size().x, size().y, GL_RGBA, GL_UNSIGNED_BYTE, premultiplied.pixels.data());
}

void Target::read_into(Image& image, ivec2 corner, int margin) const {
    const ivec2 part = glm::min(size() - 2 * margin, image.size - corner);
    bind();
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glPixelStorei(GL_PACK_ROW_LENGTH, image.size.x);
    glReadPixels(margin, margin, part.x, part.y, GL_RGBA, GL_UNSIGNED_BYTE,
                 &image.pixels[static_cast<std::size_t>(corner.y) * image.size.x + corner.x]);
}

void Target::copy_to_bound(ivec2 part) const {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer_.get());
    glBlitFramebuffer(0, 0, part.x, part.y, 0, 0, part.x, part.y, GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

void Target::show(ivec2 framebuffer_size, ivec2 visible_corner, ivec2 visible_size) const {
    glEnable(GL_SCISSOR_TEST);
    glScissor(visible_corner.x, framebuffer_size.y - visible_corner.y - visible_size.y, visible_size.x, visible_size.y);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer_.get());
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, size().x, size().y, 0, framebuffer_size.y, framebuffer_size.x, 0, GL_COLOR_BUFFER_BIT,
                      size() == framebuffer_size ? GL_NEAREST : GL_LINEAR);
    glDisable(GL_SCISSOR_TEST);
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
