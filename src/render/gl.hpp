#pragma once

#include <string_view>
#include <utility>

#include <glad/gl.h>

#include "base/geometry.hpp"

namespace sapwood::gl {

// Loads the functions of the context that is current on this thread. Later contexts share them.
void load(GLADloadfunc find_function);

// Whether the current context draws on the CPU.
bool is_software();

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
inline void release_shader(GLuint name) { glDeleteShader(name); }
inline void release_program(GLuint name) { glDeleteProgram(name); }

using Buffer = Owner<release_buffer>;
using Texture = Owner<release_texture>;
using Framebuffer = Owner<release_framebuffer>;
using VertexArray = Owner<release_vertex_array>;
using Program = Owner<release_program>;

// For example, Buffer(generate(glGenBuffers)).
inline GLuint generate(PFNGLGENBUFFERSPROC generator) {
    GLuint name = 0;
    generator(1, &name);
    return name;
}

// RGBA, filtered linearly and clamped at its edges; left bound. `pixels` may be null.
Texture make_texture(int width, int height, const void* pixels);

// Builds shaders/NAME.vert and shaders/NAME.frag, each after the given preprocessor lines.
Program make_program(std::string_view name, std::string_view defines = {});

// Of the program in use.
inline void set_uniform(const Program& program, const char* name, vec4 value) {
    glUniform4fv(glGetUniformLocation(program.get(), name), 1, &value.x);
}

}  // namespace sapwood::gl
