#include "support/glb_file.hpp"

#include "media/pictures/image_file.hpp"

namespace sapwood::test {

GlbFile::GlbFile(const fs::path& path) {
    tinygltf::TinyGLTF loader;
    loader.SetImageLoader([](tinygltf::Image*, int, std::string*, std::string*, int, int, const unsigned char*, int,
                             void*) { return true; },
                          nullptr);
    std::string error, warning;
    if (!loader.LoadBinaryFromFile(&gltf, &error, &warning, path)) throw std::runtime_error(error);
}

std::vector<tinygltf::Primitive> GlbFile::primitives() const {
    std::vector<tinygltf::Primitive> all;
    for (const tinygltf::Mesh& mesh : gltf.meshes)
        all.insert(all.end(), mesh.primitives.begin(), mesh.primitives.end());
    return all;
}

tinygltf::Primitive GlbFile::primitive(const std::string& material) const {
    for (const tinygltf::Primitive& one : primitives())
        if (gltf.materials[one.material].name == material) return one;
    throw std::runtime_error("no material is named " + material);
}

Image GlbFile::texture(int index) const {
    const tinygltf::BufferView& view = gltf.bufferViews.at(gltf.images.at(gltf.textures.at(index).source).bufferView);
    const Bitmap bitmap =
        decode_image({reinterpret_cast<const char*>(&gltf.buffers[0].data[view.byteOffset]), view.byteLength}, 4096);
    return {bitmap.size, bitmap.pixels};
}

std::size_t GlbFile::triangles() const {
    std::size_t count = 0;
    for (const tinygltf::Primitive& one : primitives()) count += gltf.accessors[one.indices].count / 3;
    return count;
}

double GlbFile::thinnest_triangle() const {
    double thinnest = triangles() > 0 ? 1e9 : 0;
    for (const tinygltf::Primitive& one : primitives()) {
        const auto corners = values<vec3>(one, "POSITION");
        const auto indices = values<std::uint32_t>(one.indices);
        for (std::size_t i = 0; i < indices.size(); i += 3) {
            const glm::dvec3 a = corners[indices[i]], b = corners[indices[i + 1]], c = corners[indices[i + 2]];
            const double longest = std::max({glm::distance(a, b), glm::distance(b, c), glm::distance(c, a), 1e-30});
            thinnest = std::min(thinnest, glm::length(glm::cross(b - a, c - a)) / longest);
        }
    }
    return thinnest;
}

std::vector<vec3> GlbFile::places(std::optional<float> seconds) const {
    std::vector<double> weights = gltf.meshes[0].weights;
    if (seconds) {
        const tinygltf::AnimationSampler& sampler = gltf.animations.at(0).samplers.at(0);
        const auto times = values<float>(sampler.input);
        const auto key =
            std::min<std::size_t>(std::ranges::lower_bound(times, *seconds) - times.begin(), times.size() - 1);
        std::ranges::copy(values<float>(sampler.output).subspan(key * weights.size(), weights.size()), weights.begin());
    }
    std::vector<vec3> all;
    for (const tinygltf::Primitive& one : primitives()) {
        const std::size_t first = all.size();
        std::ranges::copy(values<vec3>(one, "POSITION"), std::back_inserter(all));
        for (std::size_t target = 0; target < weights.size(); ++target)
            for (std::size_t i = first; const vec3 offset : values<vec3>(one.targets[target].at("POSITION")))
                all[i++] += offset * static_cast<float>(weights[target]);
    }
    return all;
}

Box box_round(std::span<const vec3> places) {
    Box box;
    for (const vec3 place : places) box.add(place);
    return box;
}

}  // namespace sapwood::test
