#pragma once

#include <optional>
#include <span>

#include <tiny_gltf.h>

#include "base/image.hpp"
#include "io/files.hpp"

namespace sapwood::test {

// A .glb as a player reads it.
class GlbFile {
public:
    explicit GlbFile(const fs::path& path);

    template <class Element>
    std::span<const Element> values(int accessor) const {
        const auto* bytes = &gltf.buffers[0].data[gltf.bufferViews[gltf.accessors[accessor].bufferView].byteOffset];
        return {reinterpret_cast<const Element*>(bytes), gltf.accessors[accessor].count};
    }

    template <class Element>
    std::span<const Element> values(const tinygltf::Primitive& primitive, const std::string& attribute) const {
        return values<Element>(primitive.attributes.at(attribute));
    }

    std::vector<tinygltf::Primitive> primitives() const;
    tinygltf::Primitive primitive(const std::string& material) const;
    Image texture(int index) const;

    std::size_t triangles() const;

    // The least of any triangle's heights, in metres; 0 if there is no triangle.
    double thinnest_triangle() const;

    // All vertices at a time of the animation, or as the file rests.
    std::vector<vec3> places(std::optional<float> seconds = {}) const;

    tinygltf::Model gltf;
};

Box box_round(std::span<const vec3> places);

}  // namespace sapwood::test
