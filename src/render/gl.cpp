#include "render/gl.hpp"

#include <array>
#include <mutex>
#include <stdexcept>

#include <fmt/core.h>

#include "embedded/shader_files.hpp"

namespace sapwood::gl {

void load(GLADloadfunc find_function) {
    static std::once_flag loaded;
    std::call_once(loaded, [&] {
        if (gladLoadGL(find_function) < GLAD_MAKE_VERSION(3, 3))
            throw std::runtime_error("the graphics driver does not offer OpenGL 3.3");
    });
}

bool is_software() {
    const std::string_view name = reinterpret_cast<const char*>(glGetString(GL_RENDERER));
    return std::ranges::any_of(std::array{"llvmpipe", "softpipe", "SwiftShader", "Software"},
                               [&](const char* word) { return name.find(word) != name.npos; });
}

Texture make_texture(int width, int height, const void* pixels) {
    Texture texture(generate(glGenTextures));
    glBindTexture(GL_TEXTURE_2D, texture.get());
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    for (const GLenum filter : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER})
        glTexParameteri(GL_TEXTURE_2D, filter, GL_LINEAR);
    for (const GLenum wrap : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T})
        glTexParameteri(GL_TEXTURE_2D, wrap, GL_CLAMP_TO_EDGE);
    return texture;
}

Program make_program(std::string_view name, std::string_view defines) {
    Program program(glCreateProgram());
    std::array<char, 4096> log{};
    GLint succeeded = 0;
    for (const auto& [stage, extension] : {std::pair{GL_VERTEX_SHADER, "vert"}, {GL_FRAGMENT_SHADER, "frag"}}) {
        const std::string file = fmt::format("{}.{}", name, extension);
        const std::string source = fmt::format("#version 330 core\n{}\n#line 1\n{}", defines, shader_files().at(file));
        const char* text = source.c_str();
        const Owner<release_shader> shader(glCreateShader(stage));
        glShaderSource(shader.get(), 1, &text, nullptr);
        glCompileShader(shader.get());
        glGetShaderiv(shader.get(), GL_COMPILE_STATUS, &succeeded);
        glGetShaderInfoLog(shader.get(), log.size(), nullptr, log.data());
        if (!succeeded) throw std::runtime_error(fmt::format("cannot compile {}: {}", file, log.data()));
        glAttachShader(program.get(), shader.get());
    }
    glLinkProgram(program.get());
    glGetProgramiv(program.get(), GL_LINK_STATUS, &succeeded);
    glGetProgramInfoLog(program.get(), log.size(), nullptr, log.data());
    if (!succeeded) throw std::runtime_error(fmt::format("cannot link the {} shaders: {}", name, log.data()));
    return program;
}

}  // namespace sapwood::gl
