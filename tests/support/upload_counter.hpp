#pragma once

#include "render/gl/gl.hpp"

namespace sapwood::test {

// Counts the bytes that are handed to OpenGL while it lives, by standing between us and the driver.
class UploadCounter {
public:
    UploadCounter() { swap_all(); }
    UploadCounter(const UploadCounter&) = delete;
    UploadCounter& operator=(const UploadCounter&) = delete;
    ~UploadCounter() { swap_all(); }

    // Since the last call.
    static std::size_t take() { return std::exchange(bytes_, 0); }

private:
    // Swaps a function of the loader's for one that counts first, or back again.
    template <auto& Function, auto Size, class... Arguments>
    static void swap(void (*)(Arguments...)) {
        static void (*other)(Arguments...) = [](Arguments... arguments) {
            bytes_ += Size(arguments...);
            other(arguments...);
        };
        std::swap(Function, other);
    }

    static std::size_t texel(GLenum type) { return type == GL_UNSIGNED_INT ? 16 : 4; }
    static std::size_t buffer(GLenum, GLsizeiptr size, const void*, GLenum) { return size; }
    static std::size_t part_of_buffer(GLenum, GLintptr, GLsizeiptr size, const void*) { return size; }
    static std::size_t vectors(GLint, GLsizei count, const GLfloat*) { return count * sizeof(vec4); }
    static std::size_t integer(GLint, GLint) { return sizeof(GLint); }
    static std::size_t image(GLenum, GLint, GLint, GLsizei x, GLsizei y, GLint, GLenum, GLenum type, const void* data) {
        return data ? texel(type) * x * y : 0;
    }
    static std::size_t part_of_image(GLenum, GLint, GLint, GLint, GLsizei x, GLsizei y, GLenum, GLenum type,
                                     const void*) {
        return texel(type) * x * y;
    }
    static std::size_t layer(GLenum, GLint, GLint, GLint, GLint, GLsizei x, GLsizei y, GLsizei z, GLenum, GLenum type,
                             const void*) {
        return texel(type) * x * y * z;
    }

    static void swap_all() {
        swap<glBufferData, buffer>(glBufferData);
        swap<glBufferSubData, part_of_buffer>(glBufferSubData);
        swap<glUniform4fv, vectors>(glUniform4fv);
        swap<glUniform1i, integer>(glUniform1i);
        swap<glTexImage2D, image>(glTexImage2D);
        swap<glTexSubImage2D, part_of_image>(glTexSubImage2D);
        swap<glTexSubImage3D, layer>(glTexSubImage3D);
    }

    static inline std::size_t bytes_ = 0;
};

}  // namespace sapwood::test
