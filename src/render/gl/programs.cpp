#include "render/gl/programs.hpp"

#include <array>
#include <sstream>
#include <stdexcept>

#include <fmt/format.h>

#include "embedded/shader_files.hpp"

namespace sapwood {
namespace {

// Expands #include and #option, neither of which GLSL has. Appends the names of the options that it finds to
// `declared`.
std::string preprocessed(const Shader& shader, std::string_view file, std::vector<std::string_view>& declared) {
    std::string whole;
    for (std::string_view text = shader_files().at(file); !text.empty();) {
        const std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        const std::string_view rest = line.substr(line.find(' ') + 1);
        if (line.starts_with("#include \"")) {
            whole += preprocessed(shader, rest.substr(1, rest.find('"', 1) - 1), declared);
        } else if (line.starts_with("#option ")) {
            const std::string_view name = declared.emplace_back(rest.substr(0, rest.find_first_of(" \r")));
            const int value = shader.value_of(name);
            const bool is_number = rest.substr(name.size()).starts_with(" 0");
            whole += is_number ? fmt::format("#define {} {}\n", name, value)
                               : fmt::format("#define {} {}\n", name, value != 0);
        } else {
            whole.append(line) += '\n';
        }
    }
    return whole;
}

// Adreno's compilers give a struct's members medium precision, whatever the default is.
std::string with_precise_members(const std::string& source) {
    std::string result;
    std::istringstream lines(source);
    bool in_struct = false;
    for (std::string line; std::getline(lines, line);) {
        in_struct = line.starts_with("struct ") || (in_struct && !line.starts_with("}"));
        const std::string_view words =
            std::string_view(line).substr(std::min(line.find_first_not_of(' '), line.size()));
        for (const char* type : {"float ", "int ", "uint ", "vec", "ivec", "uvec", "mat"})
            if (in_struct && words.starts_with(type)) result += "highp ";
        (result += line) += '\n';
    }
    return result;
}

void attach(const gl::Program& program, GLenum stage, const std::string& source, std::string_view file) {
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
                                     {"bark_images", bark_image_unit},
                                     {"sky_view", sky_view_unit},
                                     {"billows", billow_unit},
                                     {"cloud_map", cloud_unit},
                                     {"relief", relief_unit},
                                     {"impostors", impostor_unit},
                                     {"sward", sward_unit},
                                     {"canopy", canopy_unit},
                                     {"blurred", blur_unit},
                                     {"bloom", bloom_unit},
                                     {"shadow_depths", shadow_depth_unit},
                                     {"scene_depths", scene_depth_unit}})
        glUniform1i(glGetUniformLocation(program, name), unit);
    for (const auto& [name, block] : {std::pair{"AnimationUniforms", animation_block},
                                      {"ViewUniforms", view_block},
                                      {"SceneryUniforms", scenery_block}})
        if (const GLuint index = glGetUniformBlockIndex(program, name); index != GL_INVALID_INDEX)
            glUniformBlockBinding(program, index, block);
}

Program link(const Shader& shader) {
    gl::Program program(glCreateProgram());
    const ShaderSource vertex = source_of(shader, shader.vertex, gl::is_es()),
                       fragment = source_of(shader, shader.fragment, gl::is_es());
    for (const Shader::Option& option : shader.options)
        if (std::ranges::count(vertex.options, option.name) + std::ranges::count(fragment.options, option.name) == 0)
            throw std::logic_error(
                fmt::format("neither {} nor {} has the option {}", shader.vertex, shader.fragment, option.name));
    attach(program, GL_VERTEX_SHADER, vertex.text, shader.vertex);
    attach(program, GL_FRAGMENT_SHADER, fragment.text, shader.fragment);
    glLinkProgram(program.get());
    std::array<char, 4096> log{};
    GLint succeeded = 0;
    glGetProgramiv(program.get(), GL_LINK_STATUS, &succeeded);
    glGetProgramInfoLog(program.get(), log.size(), nullptr, log.data());
    if (!succeeded)
        throw std::runtime_error(fmt::format("cannot link {} with {}: {}", shader.vertex, shader.fragment, log.data()));
    connect_inputs(program.get());
    const GLint draw = glGetUniformLocation(program.get(), "draw");
    const GLint first_item = glGetUniformLocation(program.get(), "first_item");
    return {std::move(program), draw, first_item, shader.primitive};
}

}  // namespace

ShaderSource source_of(const Shader& shader, std::string_view file, bool es) {
    ShaderSource source;
    const auto [corners, batch] = layout_of(shader.primitive);
    source.text =
        fmt::format("#version {}\n#define CORNERS {}\n#define BATCH {}\n", es ? "300 es" : "330 core", corners, batch);
    for (const std::string_view part : {std::string_view("prelude.glsl"), file})
        source.text += preprocessed(shader, part, source.options);
    if (es) source.text = with_precise_members(source.text);
    return source;
}

const Program& Programs::operator[](const Shader& shader) {
    const auto found = compiled_.find(shader);
    return found != compiled_.end() ? found->second : compiled_[shader] = link(shader);
}

}  // namespace sapwood
