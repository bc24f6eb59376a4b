// The wood as one solid for a 3D printer: in millimetres, with z up.
#include "output/formats.hpp"
#include "output/model/bodies.hpp"
#include "output/model/solid.hpp"

namespace sapwood {
namespace {

// Thickened twigs would merge into a lump. So only the weightiest limbs are kept, until they would cover a share of
// the tree's outline.
std::vector<Rod> rods_of(const Body& body, float least_radius, MeshDetail detail) {
    if (body.limbs.empty() || body.limbs[0].weight == 0) return {};
    const Box box = bounds_of({&body, 1});
    const vec3 sides = box.high - box.low;
    constexpr std::array cover{0.2f, 0.45f, 0.9f};
    const bool in_one_plane = sides.z < 0.2f * sides.x;  // where limbs cannot pass behind each other
    float room = cover.at(static_cast<int>(detail)) * (in_one_plane ? 0.3f : 1) * sides.y * std::max(sides.x, sides.z);
    std::vector<Rod> rods;
    for (const Limb* limb : weightiest_first(body)) {
        if (room < 0 && !limb->grounded) break;
        for (std::size_t i = 1; i < limb->knots.size(); ++i) {
            const Knot &from = limb->knots[i - 1], &to = limb->knots[i];
            rods.push_back({{from.place, std::max(from.size, least_radius)},
                            {to.place, std::max(to.size, least_radius)},
                            limb->glazed});
            if (limb->glazed) rods.back().to.y += least_radius / 2;  // so that tiers fuse
            room -= 2 * std::max(least_radius - to.size, 0.f) * glm::distance(from.place, to.place);
        }
    }
    return rods;
}

float thinnest_of(const PrintOptions& print) {
    const float least = print.size / limit::print_fineness, most = print.size / 10;
    const float thinnest = print.thinnest.value_or(std::clamp(PrintOptions::usual_thinnest, least, most));
    if (thinnest < least || thinnest > most)
        refuse("for a print of {:g} mm, --thinnest is from {:g} to {:g} mm, not {:g}", print.size, least, most,
               thinnest);
    return thinnest;
}

// A flat foot stands on the printer's bed. Roots, and limbs that curl far below the foot, are left whole.
float floor_of(std::span<const Body> bodies, const Staging& staging, float extent) {
    float lowest = 0;
    for (const Body& body : bodies)
        for (const Limb& limb : body.limbs)
            for (const Knot& knot : limb.knots) lowest = std::min(lowest, knot.place.y);
    return staging.soil_depth == 0 && lowest > -0.1f * extent ? 0 : std::numeric_limits<float>::lowest();
}

Skin skin_at(std::span<const Body> bodies, float thinnest, float floor, const Still& still) {
    const float spacing = thinnest / 2.4f;
    std::vector<Rod> rods;
    for (const Body& body : bodies)  // the skin's flat faces lie inside the rods
        std::ranges::copy(rods_of(body, thinnest / 2 + 0.25f * spacing, still.job.model.detail),
                          std::back_inserter(rods));
    return skin_of(rods, spacing, floor, still.host.cancelled);
}

void write_triangles(const Skin& skin, float size, PendingFile& file) {
    Box box;
    for (const ivec3 triangle : skin.triangles)
        for (int k = 0; k < 3; ++k) box.add(skin.places[triangle[k]]);
    const auto printed = [&, scale = size / longest_side(box)](int vertex) {
        const vec3 place = (skin.places[vertex] - box.low.y * up) * scale;
        return vec3(place.x, -place.z, place.y);
    };
    const auto write = [&](auto value) { file.write({reinterpret_cast<const char*>(&value), sizeof value}); };
    file.write(fmt::format("{:<80}", "Sapwood " SAPWOOD_VERSION ", in millimetres"));
    write(static_cast<std::uint32_t>(skin.triangles.size()));
    for (const ivec3 triangle : skin.triangles) {
        const vec3 a = printed(triangle.x), b = printed(triangle.y), c = printed(triangle.z);
        write(std::array{unit_or(glm::cross(b - a, c - a), up), a, b, c});
        write(std::uint16_t{0});
    }
}

}  // namespace

void write_stl(const Still& still, PendingFile& file) {
    const PrintOptions& print = still.job.print;
    const float asked = thinnest_of(print);
    const Staging staging = at_rest(staging_of(still.job.scene, still.stand, still.shot));
    const std::vector<Body> bodies = bodies_of(still.stand, staging, still.host.cancelled);
    const float extent = longest_side(bounds_of(bodies)), floor = floor_of(bodies, staging, extent);
    const float thinnest = asked * extent / (print.size - 1.3f * asked);  // in units; twigs add to the size
    const double budget = still.job.model.triangles.value_or(limit::triangles);
    float coarsened = 1;
    Skin skin = skin_at(bodies, thinnest, floor, still);
    while (static_cast<double>(skin.triangles.size()) > budget) {
        coarsened *= static_cast<float>(1.01 * std::sqrt(static_cast<double>(skin.triangles.size()) / budget));
        skin = skin_at(bodies, thinnest * coarsened, floor, still);
    }
    if (skin.triangles.empty()) refuse("--triangles is too few for a closed solid of this tree");
    write_triangles(skin, print.size, file);
    still.host.notice(fmt::format("the solid has {} triangles", skin.triangles.size()));
    if (coarsened > 1)
        still.host.notice(fmt::format("to fit --triangles, its twigs are {:.1f} times as thick as asked", coarsened));
}

}  // namespace sapwood
