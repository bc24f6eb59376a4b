// The wood as one solid for a 3D printer: in millimetres, with z up.
#include "model/formats.hpp"
#include "model/isosurface.hpp"
#include "model/posed_plants.hpp"

namespace sapwood {
namespace {

// Twigs thickened to `least_radius` would merge into a lump. So limbs are taken by descending Limb::weight, until the
// area that thickening adds reaches a fraction of the tree's height * width.
std::vector<Capsule> capsules_of(const PosedPlant& plant, float least_radius, MeshDetail detail) {
    if (plant.limbs.empty() || plant.limbs[0].weight == 0) return {};
    const Box box = bounds_of({&plant, 1});
    const vec3 sides = box.high - box.low;
    constexpr std::array cover{0.2f, 0.45f, 0.9f};
    const bool in_one_plane = sides.z < 0.2f * sides.x;  // where limbs cannot pass behind each other
    float room = cover.at(static_cast<int>(detail)) * (in_one_plane ? 0.3f : 1) * sides.y * std::max(sides.x, sides.z);
    std::vector<Capsule> capsules;
    for (const Limb* limb : by_importance(plant)) {
        if (room < 0 && !limb->grounded) break;
        for (std::size_t i = 1; i < limb->nodes.size(); ++i) {
            const LimbNode &from = limb->nodes[i - 1], &to = limb->nodes[i];
            capsules.push_back({{from.place, std::max(from.size, least_radius)},
                                {to.place, std::max(to.size, least_radius)},
                                limb->glazed});
            if (limb->glazed) capsules.back().to.y += least_radius / 2;  // so that a pot's tiers overlap
            room -= 2 * std::max(least_radius - to.size, 0.f) * glm::distance(from.place, to.place);
        }
    }
    return capsules;
}

float thinnest_of(const PrintOptions& print) {
    const float least = print.size / limit::print_fineness, most = print.size / 10;
    const float thinnest = print.thinnest.value_or(std::clamp(PrintOptions::usual_thinnest, least, most));
    if (thinnest < least || thinnest > most)
        refuse("for a print of {:g} mm, --thinnest is from {:g} to {:g} mm, not {:g}", print.size, least, most,
               thinnest);
    return thinnest;
}

// The height at which the solid is cut flat to stand on the printer's bed. There is no cut if the tree has roots, or
// limbs that curl far below its foot.
float floor_of(std::span<const PosedPlant> plants, const SceneState& state, float extent) {
    float lowest = 0;
    for (const PosedPlant& plant : plants)
        for (const Limb& limb : plant.limbs)
            for (const LimbNode& node : limb.nodes) lowest = std::min(lowest, node.place.y);
    return state.soil_depth == 0 && lowest > -0.1f * extent ? 0 : std::numeric_limits<float>::lowest();
}

Isosurface isosurface_at(std::span<const PosedPlant> plants, float thinnest, float floor, MeshDetail detail,
                         const CancelCheck& cancelled) {
    const float spacing = thinnest / 2.4f;
    std::vector<Capsule> capsules;
    for (const PosedPlant& plant : plants)  // a little thicker, as facets lie inside the capsules
        std::ranges::copy(capsules_of(plant, thinnest / 2 + 0.25f * spacing, detail), std::back_inserter(capsules));
    return isosurface_of(capsules, spacing, floor, cancelled);
}

}  // namespace

Solid solid_of(std::span<const PosedPlant> plants, const SceneState& state, const ModelOptions& options,
               const PrintOptions& print, const CancelCheck& cancelled) {
    const float asked = thinnest_of(print);
    const float extent = longest_side(bounds_of(plants)), floor = floor_of(plants, state, extent);
    const float thinnest = asked * extent / (print.size - 1.3f * asked);  // scene units; allows for thickening
    const double budget = options.triangles.value_or(limit::triangles);
    Solid solid{isosurface_at(plants, thinnest, floor, options.detail, cancelled)};
    const auto triangles = [&] { return static_cast<double>(solid.surface.triangles.size()); };
    while (triangles() > budget) {
        solid.coarsened *= static_cast<float>(1.01 * std::sqrt(triangles() / budget));
        solid.surface = isosurface_at(plants, thinnest * solid.coarsened, floor, options.detail, cancelled);
    }
    if (triangles() == 0) refuse("--triangles is too few for a closed solid of this tree");
    return solid;
}

void write_stl(const Isosurface& surface, const PrintOptions& print, PendingFile& file) {
    Box box;
    for (const ivec3 triangle : surface.triangles)
        for (int k = 0; k < 3; ++k) box.add(surface.places[triangle[k]]);
    const auto printed = [&, scale = print.size / longest_side(box)](int vertex) {
        const vec3 place = (surface.places[vertex] - box.low.y * up) * scale;
        return vec3(place.x, -place.z, place.y);
    };
    const auto write = [&](auto value) { file.write({reinterpret_cast<const char*>(&value), sizeof value}); };
    file.write(fmt::format("{:<80}", "Sapwood " SAPWOOD_VERSION ", in millimetres"));
    write(static_cast<std::uint32_t>(surface.triangles.size()));
    for (const ivec3 triangle : surface.triangles) {
        const vec3 a = printed(triangle.x), b = printed(triangle.y), c = printed(triangle.z);
        write(std::array{unit_or(glm::cross(b - a, c - a), up), a, b, c});
        write(std::uint16_t{0});
    }
}

}  // namespace sapwood
