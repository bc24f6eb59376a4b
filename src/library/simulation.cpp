// The public header, in terms of the code that the command line and the window use.
#include <map>
#include <utility>

#include <sapwood/sapwood.hpp>

#include "library/life.hpp"
#include "model/leaves.hpp"
#include "model/materials.hpp"
#include "model/posed_plants.hpp"
#include "model/tree_export.hpp"
#include "scene/branch_names.hpp"
#include "scene/files/scene_file.hpp"
#include "scene/notices.hpp"
#include "scene/parameters/names.hpp"
#include "scene/parameters/values.hpp"
#include "scene/state.hpp"

namespace sapwood {
namespace {

static_assert(sizeof(Vec3) == sizeof(vec3) && never == UINT16_MAX);
static_assert(static_cast<int>(MeshLevel::all) == static_cast<int>(MeshDetail::all));
static_assert(static_cast<int>(Leaf::Kind::spike) == static_cast<int>(PlacedLeaf::Kind::spike));

// BadInput is the command line's exit status 2, and any other Error its 1.
auto with_public_errors(auto work) {
    try {
        return work();
    } catch (const InputError& error) {
        throw BadInput(error.what());
    } catch (const std::bad_alloc&) {
        throw;
    } catch (const std::exception& error) {
        throw Error(error.what());
    }
}

Vec3 published(vec3 vector) { return {vector.x, vector.y, vector.z}; }

MeshPart published(const Model& model, Model::Part part, const Mesh& mesh) {
    MeshPart result{.material = name_of(part), .indices = mesh.indices};
    const vec3 brightest = brightest_colour(mesh);
    const std::optional<Image> map = paint_colour_map(model, part, brightest);
    for (const Vertex& vertex : mesh.vertices) {
        result.positions.push_back(published(vertex.place));
        result.normals.push_back(published(vertex.normal));
        result.colours.push_back(published(glm::min(map ? vertex.colour / brightest : vertex.colour, 1.f)));
        result.uvs.insert(result.uvs.end(), {vertex.uv.x, vertex.uv.y});
    }
    if (!map) return result;
    result.texture_width = map->size.x, result.texture_height = map->size.y;
    for (const Colour texel : map->pixels)
        result.texture.insert(result.texture.end(), {texel.r, texel.g, texel.b, texel.a});
    return result;
}

}  // namespace

struct Simulation::State {
    LifeInProgress life;
    std::map<int, std::vector<Leaf>> leaves;  // by tree
    std::uint64_t revision_of_leaves = 0;

    SceneState resting(const Scene& scene) const {
        return at_rest(state_at(scene, life.stand(), {.age = 1. * life.stand().step}));
    }

    void check_tree(int number) const {
        const int trees = life.first_settings().forest.trees;
        if (number < 0 || number >= trees)
            throw BadInput(
                fmt::format("there is no tree {}: forest.trees is {}, and they are counted from 0", number, trees));
    }

    const Plant& tree(int number) const {
        check_tree(number);
        return life.stand().plants[number];
    }
};

bool Segments::stands(std::size_t i) const { return static_cast<const Tree*>(tree_)->stands(static_cast<int>(i)); }

Simulation::Simulation(const std::string& scene)
    : state_(with_public_errors([&] { return std::unique_ptr<State>(new State{LifeInProgress(scene)}); })) {}
Simulation::Simulation(Simulation&&) noexcept = default;
Simulation& Simulation::operator=(Simulation&&) noexcept = default;
Simulation::~Simulation() = default;

std::string Simulation::get(std::string_view key) const {
    return with_public_errors([&] {
        const Address address = find_address(key);
        const Value value = state_->life.get(address);
        if (const auto* asset = std::get_if<Asset>(&value)) return asset->text;
        const std::string text = format_value(*address.parameter, value);
        return text.starts_with('"') ? text.substr(1, text.size() - 2) : text;
    });
}

double Simulation::get_number(std::string_view key) const {
    return with_public_errors([&] {
        const Address address = find_address(key);
        const auto number = number_in(state_->life.get(address));
        if (!number) refuse("{} is not a number, but {}", key_of(address), describe_range(*address.parameter));
        return *number;
    });
}

void Simulation::set(std::string_view key, std::string_view value) {
    with_public_errors([&] { state_->life.set(fmt::format("{}={}", key_of(find_address(key)), value)); });
}

void Simulation::set(std::string_view key, double value) { set(key, fmt::format("{}", value)); }

bool Simulation::grow_steps(int steps) {
    return with_public_errors([&] { return state_->life.grow(steps); });
}

bool Simulation::grow_years(double years) {
    return with_public_errors([&] { return state_->life.grow_years(years); });
}

int Simulation::step() const { return state_->life.stand().step; }

double Simulation::years() const {
    return with_public_errors([&] { return 1. * step() / state_->life.steps_per_year("years"); });
}

void Simulation::cut(SegmentId segment) {
    with_public_errors([&] { state_->life.cut(segment); });
}

std::string Simulation::name_of(SegmentId segment) const {
    return branch_name(segment, any_lives(state_->life.first_settings()));
}

Segments Simulation::segments_of(const void* tree) {
    const Tree& wood = *static_cast<const Tree*>(tree);
    Segments segments;
    segments.id = wood.key;
    segments.parent = wood.parent;
    segments.end = {reinterpret_cast<const Vec3*>(wood.end.data()), wood.end.size()};
    segments.diameter = wood.thickness;
    segments.born = wood.born;
    segments.order = wood.order;
    segments.foot = published(wood.foot);
    segments.died_ = wood.died;
    segments.tree_ = tree;
    return segments;
}

Segments Simulation::segments(int tree) const { return segments_of(&state_->tree(tree).tree); }

Segments Simulation::roots(int tree) const {
    Segments none;
    none.foot = published(state_->tree(tree).tree.foot);
    const std::vector<Plant>& plants = state_->life.stand().plants;
    const auto found = std::ranges::find(plants, tree, &Plant::trunk);
    return found == plants.end() ? none : segments_of(&found->tree);
}

std::span<const Leaf> Simulation::leaves(int tree) const {
    state_->check_tree(tree);
    if (std::exchange(state_->revision_of_leaves, state_->life.revision()) != state_->life.revision())
        state_->leaves.clear();
    if (!state_->leaves.contains(tree)) {
        std::vector<Leaf> leaves;
        each_leaf(state_->life.stand(), tree, state_->resting(state_->life.scene()), [&](const PlacedLeaf& leaf) {
            leaves.push_back({static_cast<Leaf::Kind>(leaf.kind), leaf.segment, published(leaf.position),
                              published(leaf.direction), published(leaf.normal), leaf.size});
        });
        state_->leaves[tree] = std::move(leaves);
    }
    return state_->leaves[tree];
}

std::vector<MeshPart> Simulation::mesh(MeshLevel level) const {
    return with_public_errors([&] {
        if (level == MeshLevel::all) refuse("a mesh has one level of detail; only a saved .glb holds all");
        const SceneState state = state_->resting(state_->life.scene());
        const Model model(pose_plants(state_->life.stand(), state, {}), state, {static_cast<MeshDetail>(level)});
        std::vector<MeshPart> parts;
        for (const auto& [part, triangles] : model.meshes()) parts.push_back(published(model, part, triangles));
        return parts;
    });
}

void Simulation::save(const std::filesystem::path& file, MeshLevel level) const {
    with_public_errors([&] {
        const std::string extension = extension_of(file), format = extension.substr(extension.empty() ? 0 : 1);
        if (format != "toml" && !is_tree_format(format))
            refuse("save writes .toml, .glb, .obj, .stl, .csv or .json, not {}", in_quotes(file.string()));
        const ModelOptions options{static_cast<MeshDetail>(level)};
        check_model_options(format, options, {});
        const Scene scene = state_->life.scene();
        if (format == "toml") return write_file(file, write_scene(scene), Existing::replace);
        PendingFile pending(file, Existing::replace);
        export_tree(format, {scene, state_->life.stand(), state_->resting(scene), file, options}, pending);
        pending.commit();
    });
}

std::string Simulation::notice() const {
    const Scene scene = state_->life.scene();
    const std::string of_growth = growth_notice(scene, state_->life.stand());
    return scene.warning + (scene.warning.empty() || of_growth.empty() ? "" : "; ") + of_growth;
}

}  // namespace sapwood
