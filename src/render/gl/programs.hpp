#pragma once

#include <map>
#include <string>

#include "render/gl/gl.hpp"

namespace sapwood {

// Where every shader finds each texture and block of uniforms.
enum TextureUnit {
    instance_unit,
    shadow_unit,
    atlas_unit,
    bark_unit,
    noise_unit,
    tuft_unit,
    skyline_unit,
    leaf_tint_unit,
    bark_image_unit,
    sky_view_unit,
    billow_unit,
    cloud_unit,
    relief_unit,
    impostor_unit,
    sward_unit,
    canopy_unit,
    blur_unit,
    bloom_unit,
    shadow_depth_unit,
    scene_depth_unit
};
enum UniformBlock { animation_block, view_block, scenery_block };

// The geometry that the vertex shader expands one instance record into.
enum class Primitive { quad, coarse_tube, fine_tube };

struct PrimitiveLayout {
    int corners;
    int batch;  // primitives per GL instance
};

inline PrimitiveLayout layout_of(Primitive primitive) {
    return primitive == Primitive::quad          ? PrimitiveLayout{4, 128}
           : primitive == Primitive::coarse_tube ? PrimitiveLayout{14, 32}
                                                 : PrimitiveLayout{50, 8};
}

// A pair of files in shaders/, and the options to compile them with. A file declares a boolean option with the line
// `#option NAME`, and an integer one with `#option NAME 0`. Each becomes a #define, which is false or 0 unless it is
// set here. A software renderer runs both sides of every branch, so features are compiled in only for the pictures that
// use them.
struct Shader {
    struct Option {
        std::string_view name;
        int value = 0;
        auto operator<=>(const Option&) const = default;  // NOLINT(modernize-use-nullptr): it sees the 0 in a <=> b < 0
    };

    std::string_view vertex, fragment;
    Primitive primitive = Primitive::quad;
    std::vector<Option> options;  // those that are not 0

    [[nodiscard]] Shader with(std::string_view option, int value) && {
        if (value != 0) options.push_back({option, value});
        return std::move(*this);
    }
    [[nodiscard]] Shader with(std::string_view option, int value) const& { return Shader(*this).with(option, value); }

    int value_of(std::string_view option) const {
        const auto found = std::ranges::find(options, option, &Option::name);
        return found == options.end() ? 0 : found->value;
    }

    auto operator<=>(const Shader&) const = default;  // NOLINT(modernize-use-nullptr)
};

struct ShaderSource {
    std::string text;
    std::vector<std::string_view> options;  // that it declares
};

// One of a shader's files, complete, as GLSL 330 or as GLSL ES 300.
ShaderSource source_of(const Shader& shader, std::string_view file, bool es);

struct Program {
    gl::Program name;
    GLint draw = -1, first_item = -1;  // the locations of those uniforms
    Primitive primitive = Primitive::quad;
};

// Compiles each shader when it is first needed. An option that neither of its files declares is an error.
class Programs {
public:
    const Program& operator[](const Shader& shader);

private:
    std::map<Shader, Program> compiled_;
};

}  // namespace sapwood
