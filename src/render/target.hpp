#pragma once

#include "render/gl.hpp"
#include "render/image.hpp"

namespace sapwood {

// An off-screen surface of premultiplied pixels. Its first row is the top of the picture.
class Target {
public:
    explicit Target(ivec2 size);

    ivec2 size() const { return size_; }
    GLuint texture() const { return texture_.get(); }
    void bind() const;

    // Copies as much as fits into `image`, from `corner` on.
    void read_into(Image& image, ivec2 corner) const;

    // Stretches the target over the window's framebuffer.
    void show(ivec2 framebuffer_size) const;

private:
    ivec2 size_;
    gl::Texture texture_;
    gl::Framebuffer framebuffer_;
};

// The longest side that a Target can have.
int largest_target();

}  // namespace sapwood
