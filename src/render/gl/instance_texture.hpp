#pragma once

#include <span>
#include <vector>

#include "render/gl/gl.hpp"

namespace sapwood {

// Instance records on the GPU. They are kept in 2D textures, because OpenGL ES 3.0 has no buffer textures, and split
// over several (pages), because it guarantees only 2,048 texels a side.
class InstanceTexture {
public:
    static constexpr int row = 256, page_size = row * 1024;  // instances

    template <class Instance>
    void upload(const std::vector<Instance>& instances) {
        upload(std::as_bytes(std::span(instances)), sizeof(Instance));
    }

    GLuint page(int index) const { return pages_[index].texture.get(); }

private:
    struct Page {
        gl::Texture texture;
        int rows = 0;
    };

    void upload(std::span<const std::byte> bytes, int instance_bytes);

    std::vector<Page> pages_;
};

}  // namespace sapwood
