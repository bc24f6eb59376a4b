#include "plant/solid/tube.hpp"

namespace sapwood {

Tube::Tube(const Limb& limb, std::span<const LimbNode* const> nodes, const PosedPlant& posed_plant,
           const SceneState& state)
    : on_the_ground_(state.look.traits().grounded && state.soil_depth == 0), soil_(posed_plant.soil) {
    if (!limb.glazed && state.look.traits().grounded) {
        flare_ = state.kinds[posed_plant.kind].wood.flare;
        gnarl_ = state.kinds[posed_plant.kind].wood.gnarl;
    }
    sections_.reserve(nodes.size());
    vec3 tangent = limb.start, side = left_of(tangent);
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        const LimbNode &node = *nodes[i], &before = *nodes[i > 0 ? i - 1 : 0],
                       &after = *nodes[std::min(i + 1, nodes.size() - 1)];
        const vec3 in = unit_or(node.place - before.place, vec3(0)), out = unit_or(after.place - node.place, vec3(0));
        if (i > 0 || !limb.grounded) tangent = unit_or(in + out, tangent);
        // Parallel transport of the frame, so that the tube does not twist.
        const vec3 carried = side - tangent * glm::dot(side, tangent);
        side = glm::length(carried) > 1e-3f ? glm::normalize(carried) : left_of(tangent);
        const float narrowing = before.size - after.size;
        const float slant = std::hypot(narrowing, glm::distance(before.place, after.place));
        sections_.push_back({&node, tangent, side, narrowing / (slant + 1e-30f)});
    }
}

Tube::Point Tube::at(const Section& section, float turns, float radius) const {
    using glsl::Animation;
    const LimbNode& node = *section.node;
    const vec3 outward = tilt(section.side, glm::cross(section.tangent, section.side), 2 * pi * turns);
    const vec2 swelling = Animation::buttress(outward, {node.place, node.size}, soil_, flare_, gnarl_);
    const vec2 flutes = gnarl_ > 0 ? Animation::fluting(turns, node.grain, gnarl_) : vec2(0);
    const vec3 place = node.place + outward * (radius * (1 + swelling.x + flutes.x));
    const bool pressed = on_the_ground_ && node.place.y >= 0;  // flattens the base against the ground
    return {{place.x, pressed ? std::max(place.y, 0.f) : place.y, place.z},
            unit_or(Animation::bark_normal(outward, section.tangent, section.taper, swelling, flutes), outward),
            std::max(0.2f, 1 + 2.2f * std::min(flutes.x, 0.05f))};
}

}  // namespace sapwood
