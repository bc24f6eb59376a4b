#pragma once

#include "render/gl/programs.hpp"
#include "view/frame.hpp"

namespace sapwood {

// The procedural textures of a scene. Each is generated when it is first needed, and again when its parameters change.
class Textures {
public:
    void prepare(const SceneState& state);
    void bind() const;

private:
    void prepare_atlas(const SceneState& state);
    void prepare_images(const SceneState& state);
    void prepare_skylines(const SceneState& state);

    gl::Texture atlas_, bark_, noise_, tuft_, skylines_;
    gl::Texture leaf_tints_;                          // with the same layers as atlas_
    gl::Texture bark_images_;                         // two layers a kind: relief and tints
    std::vector<std::pair<Asset, Asset>> in_images_;  // by kind: leaf and bark
    std::vector<Foliage> in_atlas_;                   // by kind
    std::pair<Key, float> in_skylines_;               // seed and roughness
};

}  // namespace sapwood
