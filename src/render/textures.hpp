#pragma once

#include "render/gl/programs.hpp"
#include "view/frame.hpp"

namespace sapwood {

// The textures that are drawn from a scene's parameters. Each is made when it is first needed, and kept while it holds.
class Textures {
public:
    void prepare(const Staging& staging);
    void bind() const;

private:
    void prepare_atlas(const Staging& staging);
    void prepare_skylines(const Staging& staging);

    gl::Texture atlas_, bark_, noise_, tuft_, skylines_;
    std::vector<Foliage> in_atlas_;      // by kind
    std::pair<Key, float> in_skylines_;  // seed and roughness
};

}  // namespace sapwood
