#include "render/textures.hpp"

#include "base/thread_pool.hpp"
#include "plant/foliage/spray_atlas.hpp"
#include "plant/wood/bark_texture.hpp"
#include "render/fixed_texels.hpp"
#include "scenery/ground_textures.hpp"
#include "scenery/skyline.hpp"

namespace sapwood {
namespace {

gl::Texture make_tiling(int side, const std::vector<Colour>& texels) {
    gl::Texture texture =
        gl::make_texture(ivec2(side), texels.data(), {.filter = GL_LINEAR_MIPMAP_LINEAR, .wrap = GL_REPEAT});
    glGenerateMipmap(GL_TEXTURE_2D);
    return texture;
}

// An alpha-tested texture. Trilinear filtering would double its cost for little gain, since its mip levels have equal
// coverage.
gl::Texture make_cutout(GLenum kind, int levels) {
    gl::Texture texture = gl::make_texture(kind, {.filter = GL_LINEAR_MIPMAP_NEAREST});
    glTexParameteri(kind, GL_TEXTURE_MAX_LEVEL, levels - 1);
    return texture;
}

gl::Texture make_tuft() {
    const Mipmaps mipmaps = draw_grass_tuft();
    gl::Texture texture = make_cutout(GL_TEXTURE_2D, static_cast<int>(mipmaps.size()));
    for (int level = 0; level < std::ssize(mipmaps); ++level)
        glTexImage2D(GL_TEXTURE_2D, level, GL_RGBA8, tuft_side >> level, tuft_side >> level, 0, GL_RGBA,
                     GL_UNSIGNED_BYTE, mipmaps[level].data());
    return texture;
}

gl::Texture make_layers(int side, int layers, GLenum wrap) {
    gl::Texture texture = gl::make_texture(GL_TEXTURE_2D_ARRAY, {.filter = GL_LINEAR_MIPMAP_LINEAR, .wrap = wrap});
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, side, side, layers, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
    return texture;
}

// Uploads one mip level of one layer of the bound texture array.
void fill_layer(int layer, int level, int side, const std::vector<Colour>& texels) {
    glTexSubImage3D(GL_TEXTURE_2D_ARRAY, level, 0, 0, layer, side, side, 1, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
}

}  // namespace

void Textures::prepare(const SceneState& state) {
    if (state.look.traits().draws(Pass::solid_plants)) {
        if (bark_.get() == 0) bark_ = make_tiling(bark_side, bark_texels());
        prepare_atlas(state);
        prepare_images(state);
    }
    if (!outdoors(state.look)) return;
    if (noise_.get() == 0) noise_ = make_tiling(noise_side, draw_ground_noise());
    if (tuft_.get() == 0) tuft_ = make_tuft();
    prepare_skylines(state);
}

void Textures::prepare_atlas(const SceneState& state) {
    const int kinds = static_cast<int>(state.kinds.size());
    if (kinds != std::ssize(in_atlas_)) {
        constexpr int levels = std::bit_width<unsigned>(atlas_side / 8);
        atlas_ = make_cutout(GL_TEXTURE_2D_ARRAY, levels);
        for (int level = 0; level < levels; ++level)
            glTexImage3D(GL_TEXTURE_2D_ARRAY, level, GL_RGBA8, atlas_side >> level, atlas_side >> level,
                         kinds * atlas_layers, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
        in_atlas_.assign(kinds, {});
    }
    for (int kind = 0; kind < kinds; ++kind) {
        const Foliage& foliage = state.kinds[kind].foliage;
        if (!has_leaves(foliage) || same_atlas(foliage, in_atlas_[kind])) continue;
        std::array<Mipmaps, atlas_layers> layers;
        parallel_for(layers.size(), [&](std::size_t i) {
            const int layer = static_cast<int>(i);
            layers[i] = atlas_mipmaps(draw_atlas_texels(foliage, layer).texels, layer);
        });
        glBindTexture(GL_TEXTURE_2D_ARRAY, atlas_.get());
        for (int layer = 0; layer < atlas_layers; ++layer)
            for (int level = 0; level < std::ssize(layers[layer]); ++level)
                fill_layer(kind * atlas_layers + layer, level, atlas_side >> level, layers[layer][level]);
        in_atlas_[kind] = foliage;
    }
}

void Textures::prepare_images(const SceneState& state) {
    std::vector<std::pair<Asset, Asset>> wanted;
    bool any = false;
    for (const auto& [wood, foliage] : state.kinds) {
        wanted.emplace_back(foliage.image, wood.image);
        any |= foliage.image.bitmap() || wood.image.bitmap();
    }
    if (!any || wanted == in_images_) return;
    const int kinds = static_cast<int>(wanted.size());
    leaf_tints_ = make_layers(atlas_side, kinds * atlas_layers, GL_CLAMP_TO_EDGE);
    for (int kind = 0; kind < kinds; ++kind)
        for (const int layer : {0, 1, int{one_leaf_layer}})
            if (const Foliage& foliage = state.kinds[kind].foliage; foliage.image.bitmap())
                fill_layer(kind * atlas_layers + layer, 0, atlas_side, draw_atlas_texels(foliage, layer).tints);
    glGenerateMipmap(GL_TEXTURE_2D_ARRAY);
    bark_images_ = make_layers(bark_side, 2 * kinds, GL_REPEAT);
    for (int kind = 0; kind < kinds; ++kind) {
        const Wood& wood = state.kinds[kind].wood;
        if (!wood.image.bitmap()) continue;
        fill_layer(2 * kind, 0, bark_side, draw_bark_relief(wood));
        fill_layer(2 * kind + 1, 0, bark_side, draw_bark_tints(wood));
    }
    glGenerateMipmap(GL_TEXTURE_2D_ARRAY);
    in_images_ = std::move(wanted);
}

void Textures::prepare_skylines(const SceneState& state) {
    constexpr int ridges = 8;
    const std::pair wanted(state.seed, state.land.roughness);
    if (skylines_.get() != 0 && in_skylines_ == wanted) return;
    std::vector<float> heights;
    for (int line = 0; line <= ridges; ++line) {
        const auto row = line < ridges ? make_skyline(derive(state.seed, 10 + line), state.land.roughness)
                                       : make_skyline(derive(state.seed, 30), 0.56f);
        heights.insert(heights.end(), row.begin(), row.end());
    }
    skylines_ = gl::make_texture({skyline_points, ridges + 1}, heights.data(),
                                 {.format = {GL_R16F, GL_RED, GL_FLOAT}, .wrap = GL_REPEAT});
    in_skylines_ = wanted;
}

void Textures::bind() const {
    for (const auto& [unit, texture] : {std::pair{atlas_unit, &atlas_},
                                        {bark_unit, &bark_},
                                        {noise_unit, &noise_},
                                        {tuft_unit, &tuft_},
                                        {skyline_unit, &skylines_},
                                        {leaf_tint_unit, &leaf_tints_},
                                        {bark_image_unit, &bark_images_}}) {
        const bool layered = unit == atlas_unit || unit == leaf_tint_unit || unit == bark_image_unit;
        gl::bind_texture(unit, texture->get(), layered ? GL_TEXTURE_2D_ARRAY : GL_TEXTURE_2D);
    }
}

}  // namespace sapwood
