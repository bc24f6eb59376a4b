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
    bark_image_unit
};
enum UniformBlock { animation_block, lens_block, scenery_block };

// What one instance is widened into.
enum class Primitive { quad, coarse_tube, fine_tube };

struct PrimitiveLayout {
    int corners;
    int batch;  // how many make one GL instance
};

inline PrimitiveLayout layout_of(Primitive primitive) {
    return primitive == Primitive::quad          ? PrimitiveLayout{4, 128}
           : primitive == Primitive::coarse_tube ? PrimitiveLayout{14, 32}
                                                 : PrimitiveLayout{50, 8};
}

// A pair of files in shaders/, and the features to compile into them. Each flag is a constant of its name in capitals.
struct Shader {
    std::string_view vertex, fragment;
    Primitive primitive = Primitive::quad;
    bool shadow = false, wind = false, haze = false, leaves = false, inked = false, silhouette = false;
    bool flowers = false, fallen = false, litter = false;
    bool changing = false;    // while a spray's leaves open or fall
    bool front_only = false;  // see Quality::all_sprays
    bool whole_picture = false, shadow_only = false, coast = false, grain = false;
    bool snow = false, pond = false, mirrored = false;
    bool pictured = false;  // wears a user's image
    int taps = 1;           // of the shadow map, for a pixel of ground

    auto operator<=>(const Shader&) const = default;  // NOLINT(modernize-use-nullptr): it sees the 0 in a <=> b < 0
};

struct Program {
    gl::Program name;
    GLint draw = -1, first_thing = -1;  // the locations of those uniforms
    Primitive primitive = Primitive::quad;
};

// Compiles each shader when it is first needed.
class Programs {
public:
    const Program& operator[](const Shader& shader);
    const std::map<Shader, Program>& compiled() const { return compiled_; }

private:
    std::map<Shader, Program> compiled_;
};

}  // namespace sapwood
