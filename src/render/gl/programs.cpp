#include "render/gl/programs.hpp"

#include <array>
#include <stdexcept>

#include <fmt/format.h>

#include "embedded/shader_files.hpp"

namespace sapwood {
namespace {

// GLSL has no #include of its own.
std::string with_includes(std::string_view file) {
    constexpr std::string_view directive = "#include \"";
    std::string_view text = shader_files().at(file);
    std::string whole;
    for (std::size_t at = text.find(directive); at != text.npos; at = text.find(directive)) {
        const std::size_t name = at + directive.size(), end = text.find('"', name);
        whole += text.substr(0, at);
        whole += with_includes(text.substr(name, end - name));
        text.remove_prefix(end + 1);
    }
    return whole += text;
}

std::string shader_source(const Shader& shader, std::string_view file) {
    std::string text = gl::is_es() ? "#version 300 es\n" : "#version 330 core\n";
    const auto define = [&](std::string_view name, auto value) { text += fmt::format("#define {} {}\n", name, value); };
    define("CORNERS", layout_of(shader.primitive).corners);
    define("BATCH", layout_of(shader.primitive).batch);
    define("SHADOW_PASS", static_cast<int>(shader.shadow));  // for #if, which knows no true or false
    define("SHADOW", shader.shadow);
    define("WIND", shader.wind);
    define("LEAVES", shader.leaves);
    define("INKED", shader.inked);
    define("SILHOUETTE", shader.silhouette);
    define("FLOWERS", shader.flowers);
    define("FALLEN", shader.fallen);
    define("CHANGING", shader.changing);
    define("WHOLE_PICTURE", shader.whole_picture);
    define("SHADOW_ONLY", shader.shadow_only);
    define("HAZE", shader.haze);
    define("FRONT_ONLY", shader.front_only);
    define("GRAIN", shader.grain);
    define("COAST", shader.coast);
    define("LITTER", shader.litter);
    define("SNOW", shader.snow);
    define("POND", shader.pond);
    define("MIRRORED", shader.mirrored);
    define("PICTURED", shader.pictured);
    define("TAPS", shader.taps);
    return text + with_includes("prelude.glsl") + with_includes(file);
}

void attach(const gl::Program& program, GLenum stage, const Shader& shader, std::string_view file) {
    const std::string source = shader_source(shader, file);
    const char* text = source.c_str();
    const gl::Owner<gl::release_shader> part(glCreateShader(stage));
    glShaderSource(part.get(), 1, &text, nullptr);
    glCompileShader(part.get());
    std::array<char, 4096> log{};
    GLint succeeded = 0;
    glGetShaderiv(part.get(), GL_COMPILE_STATUS, &succeeded);
    glGetShaderInfoLog(part.get(), log.size(), nullptr, log.data());
    if (!succeeded) throw std::runtime_error(fmt::format("cannot compile {}: {}", file, log.data()));
    glAttachShader(program.get(), part.get());
}

void connect_inputs(GLuint program) {
    glUseProgram(program);
    for (const auto& [name, unit] : {std::pair{"instances", instance_unit},
                                     {"layer", instance_unit},
                                     {"shadow_map", shadow_unit},
                                     {"atlas", atlas_unit},
                                     {"bark_map", bark_unit},
                                     {"ground_noise", noise_unit},
                                     {"tuft", tuft_unit},
                                     {"skylines", skyline_unit},
                                     {"leaf_tints", leaf_tint_unit},
                                     {"bark_images", bark_image_unit}})
        glUniform1i(glGetUniformLocation(program, name), unit);
    for (const auto& [name, block] : {std::pair{"AnimationUniforms", animation_block},
                                      {"LensUniforms", lens_block},
                                      {"SceneryUniforms", scenery_block}})
        if (const GLuint index = glGetUniformBlockIndex(program, name); index != GL_INVALID_INDEX)
            glUniformBlockBinding(program, index, block);
}

Program link(const Shader& shader) {
    gl::Program program(glCreateProgram());
    attach(program, GL_VERTEX_SHADER, shader, shader.vertex);
    attach(program, GL_FRAGMENT_SHADER, shader, shader.fragment);
    glLinkProgram(program.get());
    std::array<char, 4096> log{};
    GLint succeeded = 0;
    glGetProgramiv(program.get(), GL_LINK_STATUS, &succeeded);
    glGetProgramInfoLog(program.get(), log.size(), nullptr, log.data());
    if (!succeeded)
        throw std::runtime_error(fmt::format("cannot link {} with {}: {}", shader.vertex, shader.fragment, log.data()));
    connect_inputs(program.get());
    const GLint draw = glGetUniformLocation(program.get(), "draw");
    const GLint first_thing = glGetUniformLocation(program.get(), "first_thing");
    return {std::move(program), draw, first_thing, shader.primitive};
}

}  // namespace

const Program& Programs::operator[](const Shader& shader) {
    const auto found = compiled_.find(shader);
    return found != compiled_.end() ? found->second : compiled_[shader] = link(shader);
}

}  // namespace sapwood
