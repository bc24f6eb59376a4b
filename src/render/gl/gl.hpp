#pragma once

#include <string>
#include <string_view>
#include <utility>

#ifdef __EMSCRIPTEN__
#include <GLES3/gl3.h>
#else
#include <glad/gl.h>
#endif

#include "base/geometry.hpp"

namespace sapwood::gl {

#ifndef __EMSCRIPTEN__
// Loads the functions of the context that is current on this thread. Later contexts share them.
void load(GLADloadfunc find_function);
#endif

// The GPU or driver of the current context.
std::string renderer_name();

// Whether it draws on the CPU.
bool is_software(std::string_view renderer = renderer_name());

// Whether it is OpenGL ES. All our calls and shaders keep to what ES 3.0 shares with desktop 3.3.
bool is_es();

// Throws if glGetError reports an error, which would otherwise give a wrong picture silently.
void throw_any_error();

// Owns one GL name.
template <auto Release>
class Owner {
public:
    explicit Owner(GLuint name = 0) : name_(name) {}
    Owner(Owner&& other) noexcept : name_(std::exchange(other.name_, 0)) {}
    Owner& operator=(Owner&& other) noexcept {
        std::swap(name_, other.name_);
        return *this;
    }
    ~Owner() {
        if (name_ != 0) Release(name_);
    }
    GLuint get() const { return name_; }

private:
    GLuint name_;
};

inline void release_buffer(GLuint name) { glDeleteBuffers(1, &name); }
inline void release_texture(GLuint name) { glDeleteTextures(1, &name); }
inline void release_framebuffer(GLuint name) { glDeleteFramebuffers(1, &name); }
inline void release_vertex_array(GLuint name) { glDeleteVertexArrays(1, &name); }
inline void release_sampler(GLuint name) { glDeleteSamplers(1, &name); }
inline void release_shader(GLuint name) { glDeleteShader(name); }
inline void release_program(GLuint name) { glDeleteProgram(name); }

using Buffer = Owner<release_buffer>;
using Texture = Owner<release_texture>;
using Framebuffer = Owner<release_framebuffer>;
using Sampler = Owner<release_sampler>;
using VertexArray = Owner<release_vertex_array>;
using Program = Owner<release_program>;

// For example, Buffer(generate(glGenBuffers)).
inline GLuint generate(PFNGLGENBUFFERSPROC generator) {
    GLuint name = 0;
    generator(1, &name);
    return name;
}

class UniformBuffer {
public:
    template <class Uniforms>
    void send(const Uniforms& uniforms) const {
        glBindBuffer(GL_UNIFORM_BUFFER, buffer_.get());
        glBufferData(GL_UNIFORM_BUFFER, sizeof(Uniforms), &uniforms, GL_STREAM_DRAW);
    }
    GLuint get() const { return buffer_.get(); }

private:
    Buffer buffer_{generate(glGenBuffers)};
};

struct TextureFormat {
    GLenum internal = GL_RGBA8, layout = GL_RGBA, type = GL_UNSIGNED_BYTE;
};

inline constexpr TextureFormat half_floats{GL_RGBA16F, GL_RGBA, GL_FLOAT}, single_bytes{GL_R8, GL_RED};

struct TextureOptions {
    TextureFormat format;
    GLenum filter = GL_LINEAR;  // for minification; magnification is linear unless this is GL_NEAREST
    GLenum wrap = GL_CLAMP_TO_EDGE;
};

// Makes a texture of this kind with no storage yet, and leaves it bound.
Texture make_texture(GLenum kind, const TextureOptions& options);

// A GL_TEXTURE_2D with storage. `pixels` may be null.
Texture make_texture(ivec2 size, const void* pixels, const TextureOptions& options = {});

inline void bind_texture(GLuint unit, GLuint texture, GLenum kind = GL_TEXTURE_2D) {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(kind, texture);
}

}  // namespace sapwood::gl
