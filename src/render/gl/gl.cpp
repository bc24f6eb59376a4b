#include "render/gl/gl.hpp"

#include <array>
#include <mutex>
#include <stdexcept>

#include <fmt/format.h>

namespace sapwood::gl {

#ifndef __EMSCRIPTEN__
void load(GLADloadfunc find_function) {
    static std::once_flag loaded;
    std::call_once(loaded, [&] {
        if (gladLoadGL(find_function) < GLAD_MAKE_VERSION(3, 3))
            throw std::runtime_error("the graphics driver does not offer OpenGL 3.3");
    });
}
#endif

std::string renderer_name() {
#ifdef __EMSCRIPTEN__
    constexpr GLenum unmasked_renderer = 0x9246;  // GL_RENDERER names only the browser
    if (const GLubyte* name = glGetString(unmasked_renderer); glGetError() == GL_NO_ERROR && name)
        return reinterpret_cast<const char*>(name);
#endif
    const GLubyte* name = glGetString(GL_RENDERER);
    return name ? reinterpret_cast<const char*>(name) : "";
}

bool is_software(std::string_view renderer) {
    return std::ranges::any_of(std::array{"llvmpipe", "softpipe", "SwiftShader", "Software", "Basic Render"},
                               [&](const char* word) { return renderer.find(word) != renderer.npos; });
}

void throw_any_error() {
    const GLenum error = glGetError();
    if (error == GL_OUT_OF_MEMORY) throw std::runtime_error("the graphics driver ran out of memory");
    if (error != GL_NO_ERROR) throw std::runtime_error(fmt::format("the graphics driver reported error {:#x}", error));
}

bool is_es() {
    const auto* version = reinterpret_cast<const char*>(glGetString(GL_VERSION));
    return version && std::string_view(version).starts_with("OpenGL ES");
}

Texture make_texture(GLenum kind, const TextureOptions& options) {
    Texture texture(generate(glGenTextures));
    glBindTexture(kind, texture.get());
    glTexParameteri(kind, GL_TEXTURE_MIN_FILTER, options.filter);
    glTexParameteri(kind, GL_TEXTURE_MAG_FILTER, options.filter == GL_NEAREST ? GL_NEAREST : GL_LINEAR);
    for (const GLenum wrap : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T}) glTexParameteri(kind, wrap, options.wrap);
    return texture;
}

Texture make_texture(ivec2 size, const void* pixels, const TextureOptions& options) {
    Texture texture = make_texture(GL_TEXTURE_2D, options);
    const TextureFormat& format = options.format;
    glTexImage2D(GL_TEXTURE_2D, 0, format.internal, size.x, size.y, 0, format.layout, format.type, pixels);
    return texture;
}

}  // namespace sapwood::gl
