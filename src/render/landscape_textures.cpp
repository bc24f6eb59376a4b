#include "render/landscape_textures.hpp"

#include "render/fixed_texels.hpp"
#include "render/gl/programs.hpp"
#include "scenery/ground_textures.hpp"
#include "view/canopy.hpp"

namespace sapwood {
namespace {

gl::Texture with_mipmaps(ivec2 size, const std::vector<Colour>& texels, GLenum wrap, int levels) {
    gl::Texture texture = gl::make_texture(size, texels.data(), {.filter = GL_LINEAR_MIPMAP_NEAREST, .wrap = wrap});
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, levels);
    glGenerateMipmap(GL_TEXTURE_2D);
    return texture;
}

gl::Texture make_billows() {
    gl::Texture texture = gl::make_texture(GL_TEXTURE_3D, {.wrap = GL_REPEAT});
    glTexImage3D(GL_TEXTURE_3D, 0, GL_R8, billow_side, billow_side, billow_side, 0, GL_RED, GL_UNSIGNED_BYTE,
                 landscape_texels().billows.data());
    return texture;
}

}  // namespace

void LandscapeTextures::prepare(const Frame& frame) {
    const SceneState& state = frame.state;
    if (!scatters(state)) return;
    if (billows_.get() == 0) {
        billows_ = make_billows();
        const LandscapeTexels& texels = landscape_texels();
        impostors_ = with_mipmaps(texels.impostors.size, texels.impostors.pixels, GL_CLAMP_TO_EDGE, 5);
        sward_ = with_mipmaps(sward_size, texels.sward, GL_REPEAT, 5);
    }
    if (const std::pair wanted(state.sky, state.sun.elevation); std::exchange(lit_by_, wanted) != wanted || !light_) {
        sky_view_ = gl::make_texture(ivec2(sky_view_side), light_.emplace(state.sky, state.sun.elevation).view.data(),
                                     {gl::half_floats});
        ++revision_;
    }
    if (const Countryside::Plan wanted(state); plan_ != wanted) {
        const Countryside land(plan_.emplace(wanted));
        relief_ = gl::make_texture({land_bearings, land_rings}, land.relief.data(),
                                   {.format = gl::half_floats, .wrap = GL_REPEAT});
        far_trees_.upload(land.trees);
        far_tree_count_ = static_cast<int>(land.trees.size());
        ++revision_;
    }
    if (std::exchange(in_canopy_, frame.geometry).lock() != frame.geometry)
        canopy_ = gl::make_texture(ivec2(Canopy::side), Canopy(*frame.geometry).hidden.data(), {gl::single_bytes});
}

void LandscapeTextures::bind() const {
    for (const auto& [unit, texture] : {std::pair{sky_view_unit, &sky_view_},
                                        {billow_unit, &billows_},
                                        {relief_unit, &relief_},
                                        {impostor_unit, &impostors_},
                                        {sward_unit, &sward_},
                                        {canopy_unit, &canopy_}})
        gl::bind_texture(unit, texture->get(), unit == billow_unit ? GL_TEXTURE_3D : GL_TEXTURE_2D);
}

}  // namespace sapwood
