// Capsules that stand for a tree's stoutest wood in a game's physics.
#include "model/levels.hpp"

namespace sapwood {
namespace {

// Whether one capsule will do for these nodes: they keep near its axis, and do not taper to under half.
bool is_straight(std::span<const LimbNode> nodes) {
    const vec3 start = nodes.front().place, chord = nodes.back().place - start;
    const float girth = nodes[nodes.size() / 2].size;
    return nodes.back().size > 0.5f * nodes[1].size && std::ranges::all_of(nodes, [&](const LimbNode& node) {
               return glm::distance(node.place, start + chord * closest_parameter(chord, node.place - start)) < girth;
           });
}

Capsule capsule_along(std::span<const LimbNode> nodes) {
    const float radius = nodes[nodes.size() / 2].size;
    return {{nodes.front().place, radius}, {nodes.back().place, radius}};
}

float volume_of(const Capsule& capsule) {
    return capsule.from.w * capsule.from.w * glm::distance(capsule.from, capsule.to);
}

}  // namespace

std::vector<Capsule> collision_capsules(const PosedPlant& plant, std::size_t most) {
    constexpr std::size_t limbs_tried = 40;
    std::vector<const Limb*> limbs = by_importance(plant);
    limbs.resize(std::min(limbs.size(), limbs_tried));
    std::vector<Capsule> capsules;
    for (const Limb* limb : limbs) {
        for (std::span<const LimbNode> rest = limb->nodes; rest.size() > 1 && !limb->glazed;) {
            std::size_t count = 2;
            while (count < rest.size() && is_straight(rest.first(count + 1))) ++count;
            capsules.push_back(capsule_along(rest.first(count)));
            rest = rest.subspan(count - 1);
        }
    }
    std::erase_if(capsules, [](const Capsule& capsule) { return !(volume_of(capsule) > 0); });
    // The trunk's lowest part always stays, since that is what a walker meets.
    if (!capsules.empty())
        std::stable_sort(capsules.begin() + 1, capsules.end(),
                         [](const Capsule& a, const Capsule& b) { return volume_of(a) > volume_of(b); });
    capsules.resize(std::min(capsules.size(), most));
    return capsules;
}

Mesh mesh_of(const Capsule& capsule) {
    constexpr std::uint32_t sides = 8;
    constexpr std::array latitudes{0.25f, 0.5f, 0.5f, 0.75f};  // of its rings, in half turns from the first pole
    const vec3 axis = unit_or(vec3(capsule.to - capsule.from), up);
    Mesh mesh;
    const auto add = [&](vec4 ball, vec3 out) { mesh.vertices.push_back({vec3(ball) + out * ball.w, out}); };
    add(capsule.from, -axis);
    for (std::size_t ring = 0; ring < latitudes.size(); ++ring)
        for (std::uint32_t k = 0; k < sides; ++k)
            add(ring < 2 ? capsule.from : capsule.to, tilt(-axis, around(axis, 1.f * k / sides), pi * latitudes[ring]));
    add(capsule.to, axis);
    const auto at = [&](std::uint32_t ring, std::uint32_t k) -> std::uint32_t {
        return ring == 0 ? 0 : std::min<std::size_t>(1 + (ring - 1) * sides + k % sides, mesh.vertices.size() - 1);
    };
    for (std::uint32_t ring = 1; ring <= latitudes.size(); ++ring)
        for (std::uint32_t k = 0; k < sides; ++k)
            mesh.indices.insert(mesh.indices.end(), {at(ring, k), at(ring, k + 1), at(ring + 1, k), at(ring, k + 1),
                                                     at(ring, k), at(ring - 1, k + 1)});
    return mesh;
}

}  // namespace sapwood
