#include <sstream>

#include <tiny_gltf.h>

#include "base/bytes.hpp"
#include "io/png.hpp"
#include "model/formats.hpp"
#include "model/materials.hpp"
#include "model/motion.hpp"
#include "model/posed_plants.hpp"

namespace sapwood {
namespace {

template <class Item>
int append(std::vector<Item>& items, Item item) {
    items.push_back(std::move(item));
    return static_cast<int>(items.size()) - 1;
}

auto gather(const Mesh& mesh, auto value_of) {
    std::vector<std::decay_t<std::invoke_result_t<decltype(value_of), const Vertex&>>> values(mesh.vertices.size());
    std::ranges::transform(mesh.vertices, values.begin(), std::identity(), value_of);
    return values;
}

tinygltf::Material matt_material(const std::string& name, float roughness, bool is_cut_out) {
    tinygltf::Material material;
    material.name = name;
    material.pbrMetallicRoughness.metallicFactor = 0;
    material.pbrMetallicRoughness.roughnessFactor = roughness;
    material.doubleSided = is_cut_out;
    if (is_cut_out) material.alphaMode = "MASK", material.alphaCutoff = card_cutoff;
    return material;
}

class GlbWriter {
public:
    // `models` are of one scene, the finest first. For a still model, `motion` has no morph targets.
    GlbWriter(std::span<const Model> models, const Motion& motion, const Progress& progress)
        : model_(models.front()), motion_(motion), progress_(progress) {
        gltf_.asset.generator = "Sapwood " SAPWOOD_VERSION;
        std::size_t bytes = 16 << 20;  // for textures
        for (const Model& model : models)
            for (const auto& [part, mesh] : model.meshes())
                bytes += mesh.vertices.size() * (84 + 12 * motion.targets.size()) + 4 * mesh.indices.size();
        if (bytes < limit::model_bytes) buffer_.reserve(bytes);
        gltf_.scenes.resize(1);
        gltf_.defaultScene = 0;
    }

    void add_wood_and_foliage() {
        std::array<tinygltf::Mesh, 2> meshes;
        for (std::size_t first = 0; const auto& [part, mesh] : model_.meshes()) {
            meshes[is_wood(part.surface) ? 0 : 1].primitives.push_back(primitive_of(model_, part, mesh, first));
            first += mesh.vertices.size();
        }
        add_node("wood", std::move(meshes[0]));
        add_node("foliage", std::move(meshes[1]));
        if (!motion_.targets.empty()) add_animation();
    }

    void add_level(const std::string& name, const Model& model) {
        tinygltf::Mesh all;
        for (const auto& [part, mesh] : model.meshes()) all.primitives.push_back(primitive_of(model, part, mesh, 0));
        add_node(name, std::move(all));
    }

    void add_cards(const std::string& name, const CrossedCards& cards) {
        if (cards.mesh.indices.empty()) return;
        tinygltf::Material material = matt_material("cards", 1, true);
        material.pbrMetallicRoughness.baseColorTexture.index = add_texture(cards.atlas, material.name, false);
        tinygltf::Mesh mesh;
        tinygltf::Primitive& primitive =
            mesh.primitives.emplace_back(bare_primitive(cards.mesh, gather(cards.mesh, &Vertex::place)));
        primitive.attributes["TEXCOORD_0"] = add_accessor(gather(cards.mesh, &Vertex::uv));
        primitive.material = append(gltf_.materials, material);
        add_node(name, std::move(mesh));
    }

    // Its material is clear, so that a viewer that knows nothing of collisions shows only the tree.
    void add_capsule(const std::string& name, const Capsule& capsule) {
        if (!clear_material_) {
            tinygltf::Material material = matt_material("collision", 1, true);
            material.pbrMetallicRoughness.baseColorFactor = {1, 1, 1, 0};
            clear_material_ = append(gltf_.materials, material);
        }
        const Mesh surface = mesh_of(capsule);
        tinygltf::Mesh mesh;
        mesh.primitives.emplace_back(bare_primitive(surface, gather(surface, &Vertex::place))).material =
            *clear_material_;
        add_node(name, std::move(mesh));
        using tinygltf::Value;
        const double metres = model_.metres_per_unit();
        const auto point = [&](vec3 at) {
            return Value(Value::Array{Value(at.x * metres), Value(at.y * metres), Value(at.z * metres)});
        };
        gltf_.nodes.back().extras = Value(Value::Object{{"collider", Value(std::string("capsule"))},
                                                        {"from", point(capsule.from)},
                                                        {"to", point(capsule.to)},
                                                        {"radius", Value(capsule.from.w * metres)}});
    }

    // tinygltf writes only the JSON, since it would make a second copy of the buffer.
    void write(const Sink& sink) {
        std::ostringstream stream;
        if (!tinygltf::TinyGLTF().WriteGltfSceneToStream(&gltf_, stream, false, false) || !stream)
            throw std::runtime_error("the glTF encoder failed");
        std::string json = stream.str().insert(1, fmt::format(R"("buffers":[{{"byteLength":{}}}],)", buffer_.size()));
        json.append(-json.size() % 4, ' ');
        constexpr std::size_t version = 2, headers = 28, part = 4 << 20;  // it can be cancelled between parts
        sink("glTF" + little_endian({{version, 4}, {headers + json.size() + buffer_.size(), 4}, {json.size(), 4}}) +
             "JSON" + json);
        sink(little_endian({{buffer_.size(), 4}}).append("BIN", 4));
        for (std::size_t at = 0; at < buffer_.size(); at += part) sink(std::string_view(buffer_).substr(at, part));
    }

private:
    int add_view(std::span<const std::byte> bytes, int target = 0) {
        report(progress_, 0.8 * static_cast<double>(buffer_.size()) / static_cast<double>(buffer_.capacity() + 1));
        check_model_size(static_cast<double>(buffer_.size() + bytes.size()));
        tinygltf::BufferView view;
        view.buffer = 0;
        view.byteOffset = buffer_.size();
        view.byteLength = bytes.size();
        view.target = target;
        buffer_.resize((buffer_.size() + bytes.size() + 3) / 4 * 4);
        std::memcpy(&buffer_[view.byteOffset], bytes.data(), bytes.size());
        return append(gltf_.bufferViews, view);
    }

    template <class Element>
    int add_accessor(const std::vector<Element>& elements, int target = TINYGLTF_TARGET_ARRAY_BUFFER) {
        constexpr std::array types{TINYGLTF_TYPE_SCALAR, TINYGLTF_TYPE_VEC2, TINYGLTF_TYPE_VEC3, TINYGLTF_TYPE_VEC4};
        tinygltf::Accessor accessor;
        accessor.bufferView = add_view(std::as_bytes(std::span(elements)), target);
        accessor.componentType =
            std::is_integral_v<Element> ? TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT : TINYGLTF_COMPONENT_TYPE_FLOAT;
        accessor.type = types[sizeof(Element) / 4 - 1];
        accessor.count = elements.size();
        return append(gltf_.accessors, accessor);
    }

    int add_in_metres(std::vector<vec3> places) {
        Box bounds;  // from the floats as stored, which validators compare exactly
        for (vec3& place : places) bounds.add(place *= model_.metres_per_unit());
        const int accessor = add_accessor(places);
        gltf_.accessors[accessor].minValues = {bounds.low.x, bounds.low.y, bounds.low.z};
        gltf_.accessors[accessor].maxValues = {bounds.high.x, bounds.high.y, bounds.high.z};
        return accessor;
    }

    int add_texture(const Image& picture, const std::string& name, bool tiles) {
        const std::string png = encode_png(picture);
        tinygltf::Image image;
        image.name = name;
        image.mimeType = "image/png";
        image.bufferView = add_view(std::as_bytes(std::span(png)));
        tinygltf::Sampler sampler;
        sampler.magFilter = TINYGLTF_TEXTURE_FILTER_LINEAR;
        sampler.minFilter = TINYGLTF_TEXTURE_FILTER_LINEAR_MIPMAP_LINEAR;
        sampler.wrapS = sampler.wrapT = tiles ? TINYGLTF_TEXTURE_WRAP_REPEAT : TINYGLTF_TEXTURE_WRAP_CLAMP_TO_EDGE;
        tinygltf::Texture texture;
        texture.source = append(gltf_.images, image);
        texture.sampler = append(gltf_.samplers, sampler);
        return append(gltf_.textures, texture);
    }

    struct Material {
        int index;
        vec3 colour;  // which vertex colours darken
    };

    // The levels of detail share those of the first level that has each part.
    Material material_for(const Model& model, Model::Part part) {
        if (const auto known = materials_.find(part); known != materials_.end()) return known->second;
        const vec3 colour = brightest_colour(model.meshes().at(part));
        const bool bark = part.surface == Surface::bark;
        tinygltf::Material material = matt_material(name_of(part), roughness_of(part.surface), is_card(part.surface));
        material.doubleSided |= part.surface == Surface::spikes;
        if (const auto map = paint_colour_map(model, part, colour))
            material.pbrMetallicRoughness.baseColorTexture.index = add_texture(*map, material.name, bark);
        else
            material.pbrMetallicRoughness.baseColorFactor = {colour.r, colour.g, colour.b, 1};
        if (bark)
            material.normalTexture.index =
                add_texture(paint_bark_normals(model.state().kinds[part.kind].wood), material.name + "-normal", true);
        return materials_[part] = {append(gltf_.materials, material), colour};
    }

    tinygltf::Primitive bare_primitive(const Mesh& mesh, std::vector<vec3> places) {
        tinygltf::Primitive primitive;
        primitive.mode = TINYGLTF_MODE_TRIANGLES;
        primitive.indices = add_accessor(mesh.indices, TINYGLTF_TARGET_ELEMENT_ARRAY_BUFFER);
        primitive.attributes["POSITION"] = add_in_metres(std::move(places));
        primitive.attributes["NORMAL"] = add_accessor(gather(mesh, &Vertex::normal));
        return primitive;
    }

    // `first` is the number of the mesh's first vertex in the motion.
    tinygltf::Primitive primitive_of(const Model& model, Model::Part part, const Mesh& mesh, std::size_t first) {
        const auto own = [&](const Motion::Offsets& all) {
            return std::vector(all.data() + first, all.data() + first + mesh.vertices.size());
        };
        std::vector<vec3> places = gather(mesh, &Vertex::place);
        if (!motion_.base_offsets.empty())
            std::ranges::transform(places, own(motion_.base_offsets), places.begin(), std::plus());

        const Material material = material_for(model, part);
        tinygltf::Primitive primitive = bare_primitive(mesh, std::move(places));
        primitive.material = material.index;
        const auto add = [&](const char* name, auto value_of) {
            primitive.attributes[name] = add_accessor(gather(mesh, value_of));
        };
        add("COLOR_0", [&](const Vertex& vertex) { return glm::min(vertex.colour / material.colour, 1.f); });
        add("TEXCOORD_0", &Vertex::uv);
        if (part.surface == Surface::bark) add("TANGENT", [](const Vertex& vertex) { return vec4(vertex.tangent, 1); });
        for (const Motion::Target& target : motion_.targets)
            primitive.targets.push_back({{"POSITION", add_in_metres(own(target.offsets))}});
        if (!motion_.targets.empty()) return primitive;

        // Wind weights are stored as texture coordinates, because importers drop custom attributes.
        const float metres = model_.metres_per_unit(), flutters = is_card(part.surface) ? metres : 0;
        add("TEXCOORD_1", [&](const Vertex& vertex) { return vec2(vertex.pivot->sway) * metres; });
        add("TEXCOORD_2",
            [&](const Vertex& vertex) { return vec2(vertex.pivot->sway.z * metres, vertex.pivot->phase); });
        add("TEXCOORD_3", [&](const Vertex& vertex) {
            return vec2(glm::distance(vertex.place, vertex.pivot->place) * flutters, uniform(vertex.pivot->id, 1));
        });
        return primitive;
    }

    void add_node(const std::string& name, tinygltf::Mesh mesh) {
        if (mesh.primitives.empty()) return;
        tinygltf::Value::Array target_names;
        for (const Motion::Target& target : motion_.targets) {
            mesh.weights.push_back(0);
            target_names.emplace_back(target.name);
        }
        if (!target_names.empty())
            mesh.extras = tinygltf::Value(tinygltf::Value::Object{{"targetNames", tinygltf::Value(target_names)}});
        tinygltf::Node node;
        node.name = mesh.name = name;
        node.mesh = append(gltf_.meshes, std::move(mesh));
        gltf_.scenes[0].nodes.push_back(append(gltf_.nodes, node));
    }

    void add_animation() {
        tinygltf::Animation animation;
        animation.name = motion_.name;
        tinygltf::AnimationSampler& sampler = animation.samplers.emplace_back();
        sampler.input = add_accessor(motion_.times, 0);
        gltf_.accessors.back().minValues = {motion_.times.front()};
        gltf_.accessors.back().maxValues = {motion_.times.back()};
        sampler.output = add_accessor(motion_.weights, 0);
        for (const int node : gltf_.scenes[0].nodes) {
            tinygltf::AnimationChannel& channel = animation.channels.emplace_back();
            channel.sampler = 0;
            channel.target_node = node;
            channel.target_path = "weights";
        }
        gltf_.animations.push_back(animation);
    }

    const Model& model_;
    const Motion& motion_;
    const Progress& progress_;
    tinygltf::Model gltf_;
    std::string buffer_;
    std::map<Model::Part, Material> materials_;
    std::optional<int> clear_material_;
};

}  // namespace

void write_glb(const Model& model, const Motion& motion, const Sink& sink, const Progress& progress) {
    GlbWriter writer({&model, 1}, motion, progress);
    writer.add_wood_and_foliage();
    writer.write(sink);
}

// Unity and Unreal know levels by the ending _LOD, and Unreal knows a collision capsule by the prefix UCP_.
void write_glb(const Levels& levels, const Sink& sink, const Progress& progress) {
    const Motion none;
    GlbWriter writer(levels.models, none, progress);
    for (int level = 0; const Model& model : levels.models) writer.add_level(fmt::format("tree_LOD{}", level++), model);
    writer.add_cards("tree_LOD3", levels.cards);
    for (int number = 0; const Capsule& capsule : levels.capsules)
        writer.add_capsule(fmt::format("UCP_tree_{:02}", number++), capsule);
    writer.write(sink);
}

}  // namespace sapwood
