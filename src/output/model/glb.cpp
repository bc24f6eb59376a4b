#include <sstream>

#include <tiny_gltf.h>

#include "output/formats.hpp"
#include "scene/limits.hpp"

namespace sapwood {
namespace {

template <class Element>
int add_accessor(tinygltf::Model& gltf, const std::vector<Element>& elements) {
    constexpr bool is_index = std::is_integral_v<Element>;
    std::vector<unsigned char>& data = gltf.buffers[0].data;
    const auto* bytes = reinterpret_cast<const unsigned char*>(elements.data());
    tinygltf::BufferView& view = gltf.bufferViews.emplace_back();
    view.buffer = 0;
    view.byteOffset = data.size();
    view.byteLength = elements.size() * sizeof(Element);
    view.target = is_index ? TINYGLTF_TARGET_ELEMENT_ARRAY_BUFFER : TINYGLTF_TARGET_ARRAY_BUFFER;
    data.insert(data.end(), bytes, bytes + view.byteLength);

    tinygltf::Accessor& accessor = gltf.accessors.emplace_back();
    accessor.bufferView = static_cast<int>(gltf.bufferViews.size()) - 1;
    accessor.componentType = is_index ? TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT : TINYGLTF_COMPONENT_TYPE_FLOAT;
    accessor.type = is_index ? TINYGLTF_TYPE_SCALAR : TINYGLTF_TYPE_VEC3;
    accessor.count = elements.size();
    return static_cast<int>(gltf.accessors.size()) - 1;
}

void add_mesh(tinygltf::Model& gltf, const Mesh& mesh, const std::string& name, bool two_sided) {
    if (mesh.indices.empty()) return;
    const int number = static_cast<int>(gltf.meshes.size());
    tinygltf::Primitive primitive;
    primitive.mode = TINYGLTF_MODE_TRIANGLES;
    primitive.material = number;
    primitive.attributes["POSITION"] = add_accessor(gltf, mesh.positions);
    Box bounds;  // from the floats as stored, which validators compare exactly
    for (const vec3& position : mesh.positions) bounds.add(position);
    gltf.accessors.back().minValues = {bounds.low.x, bounds.low.y, bounds.low.z};
    gltf.accessors.back().maxValues = {bounds.high.x, bounds.high.y, bounds.high.z};
    primitive.attributes["NORMAL"] = add_accessor(gltf, mesh.normals);
    primitive.attributes["COLOR_0"] = add_accessor(gltf, mesh.colours);
    primitive.indices = add_accessor(gltf, mesh.indices);

    tinygltf::Material& material = gltf.materials.emplace_back();
    material.name = name;
    material.doubleSided = two_sided;
    material.pbrMetallicRoughness.metallicFactor = 0;
    material.pbrMetallicRoughness.roughnessFactor = 0.9;
    gltf.meshes.emplace_back().name = name;
    gltf.meshes.back().primitives = {primitive};
    gltf.nodes.emplace_back().name = name;
    gltf.nodes.back().mesh = number;
    gltf.scenes[0].nodes.push_back(number);
}

Model model_of(const Still& still) {
    Model model;
    const Staging staging = staging_of(still.job.scene, still.stand, still.shot);
    for (int done = 0; const Plant& plant : still.stand.plants) {
        stop_if(still.host.cancelled);
        add_to_model(model, plant, staging, still.job.mesh_detail);
        if (model.wood.positions.size() + model.foliage.positions.size() > limit::vertices)
            refuse("the model would have more than {} vertices; try --detail low, or fewer steps", limit::vertices);
        still.host.progress(++done, static_cast<int>(still.stand.plants.size()));
    }
    return model;
}

}  // namespace

void write_glb(const Still& still, PendingFile& file) {
    tinygltf::Model gltf;
    gltf.asset.generator = "Sapwood " SAPWOOD_VERSION;
    gltf.buffers.resize(1);
    gltf.scenes.resize(1);
    gltf.defaultScene = 0;
    {
        const Model model = model_of(still);
        if (model.wood.indices.empty()) refuse("no tree has started to grow yet, so there is no model to write");
        add_mesh(gltf, model.wood, "wood", false);
        add_mesh(gltf, model.foliage, "foliage", true);
    }
    std::ostringstream bytes;
    if (!tinygltf::TinyGLTF().WriteGltfSceneToStream(&gltf, bytes, false, true) || !bytes)
        throw std::runtime_error("the glTF encoder failed");
    file.write(bytes.view());
}

}  // namespace sapwood
