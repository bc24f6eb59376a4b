#include "output/vector/plot/blades.hpp"

#include "plant/foliage/leaf_shape.hpp"
#include "plant/foliage/spray_leaves.hpp"

namespace sapwood::plot {
namespace {

// Turns a blade to face the camera, so that none is seen edge on. A leaf keeps 40% of its foreshortening.
Blade facing_the_eye(Blade blade, const View& view) {
    const vec3 along = unit_or(blade.axis - view.back * glm::dot(blade.axis, view.back), view.above);
    const float length = glm::length(blade.axis), width = glm::length(blade.side);
    const bool disc = is_disc(blade.profile);
    const float turned = std::abs(glm::dot(unit_or(glm::cross(blade.side, blade.axis), view.back), view.back));
    if (blade.profile != Profile::spike)
        blade.axis = along * (disc ? length : glm::mix(glm::dot(blade.axis, along), length, 0.6f));
    blade.side = glm::cross(along, view.back) * width * (disc ? 1 : glm::mix(turned, 1.f, 0.6f));
    return blade;
}

}  // namespace

std::vector<Blade> blades_of(const PosedPlant& plant, std::span<const Spray> sprays, const HiddenLineBuffer& buffer,
                             const SceneState& state, const glsl::Animation& animation) {
    std::vector<Blade> blades;
    const auto add = [&](const Blade& blade) { blades.push_back(facing_the_eye(blade, buffer.view())); };
    for (const Spike& spike : plant.spikes)
        add({spike.place, spike.direction * spike.size, left_of(spike.direction) * spike.radius, Profile::spike,
             plant.kind, spike.direction, spike.sky,
             spike.colour.g > 1.15f * spike.colour.r ? Pen::foliage : Pen::wood});
    for (const Pivot& fruit : plant.fruit) {
        const float radius = std::max(fruit.size, 2 / buffer.pen_widths_per_unit(fruit.place));
        if (radius < 4 * fruit.size)
            add({fruit.place, up * radius, left_of(up) * radius, Profile::fruit, plant.kind, up, fruit.sky,
                 Pen::flowers});
    }
    if (sprays.empty()) return blades;

    const Foliage& foliage = state.kinds[plant.kind].foliage;
    float spans = 0;
    for (const Spray& spray : sprays) spans += spray.stalk.ball[1].w * buffer.pen_widths_per_unit(spray.stalk.ball[1]);
    const float leaf = foliage.shape == Foliage::Shape::needles ? 0.3f : spray_leaf_length(foliage);
    const float size = spans / static_cast<float>(sprays.size()) * leaf / shortest_leaf;
    const SprayLeaves spray_leaves(foliage, size * size * (in_blossom(animation, plant.kind) ? 0.35f : 1));
    std::vector<SprayLeaf> leaves;
    for (const Spray& spray : sprays) {
        leaves.clear();
        if (size > 1.4f) spray_leaves.add_twigs(spray, animation, leaves);  // large leaves would seem to float
        for (const SprayLeaf& twig : leaves)
            add({twig.stalk, twig.axis, up * (0.4f / buffer.pen_widths_per_unit(twig.stalk)), Profile::spike,
                 plant.kind, spray.outward, 0, Pen::wood});
        leaves.clear();
        spray_leaves.add(spray, animation, leaves);
        for (const SprayLeaf& one : leaves) {
            const bool flower = one.profile == Profile::blossom;
            const float fuller = size >= 1 ? 1 : flower ? 0.85f : 1.2f;  // enlarged leaves close small gaps
            const float widened =
                std::clamp(2.4f / (glm::length(one.side) * buffer.pen_widths_per_unit(one.stalk)), 1.f, 2.5f);
            add({one.stalk, one.axis * fuller, one.side * (fuller * (flower ? 1 : widened)), one.profile, plant.kind,
                 spray.outward, spray.light / 255.f, flower ? Pen::flowers : Pen::foliage});
        }
    }
    return blades;
}

Outlines::Outlines(const SceneState& state)
    : petals_(stroke_outline(Profile::blossom, true)), spike_{{1, 0}, {0, 1}, {-1, 0}}, sprig_{{0, 0},
                                                                                               {1, 0.35f},
                                                                                               {0.3f, 0.3f},
                                                                                               {1, 0.65f},
                                                                                               {0.25f, 0.55f},
                                                                                               {0.7f, 0.9f},
                                                                                               {0.15f, 0.78f},
                                                                                               {0, 1.05f}} {
    for (std::size_t i = sprig_.size() - 2; i > 0; --i) sprig_.push_back(sprig_[i] * vec2(-1, 1));
    for (int i = 0; i < 16; ++i) fruit_.emplace_back(std::cos(pi * i / 8), std::sin(pi * i / 8));
    for (const Appearance& kind : state.kinds) {
        const LeafShape shape(kind.foliage);
        leaves_.push_back({shape.outline(true), shape.outline(true, 6)});
    }
}

const std::vector<vec2>& Outlines::edge_of(const Blade& blade, bool large) const {
    switch (blade.profile) {
        case Profile::blossom: return petals_;
        case Profile::fruit: return fruit_;
        case Profile::spike: return spike_;
        case Profile::needles: return sprig_;
        default: return leaves_[blade.kind][large];
    }
}

std::vector<vec3> Outlines::of(const Blade& blade, const HiddenLineBuffer& buffer) const {
    const std::vector<vec2>& edge =
        edge_of(blade, glm::length(blade.axis) * buffer.pen_widths_per_unit(blade.stalk) > 2 * shortest_leaf);
    std::vector<vec3> corners;
    corners.reserve(edge.size() + 1);
    for (const vec2 corner : edge) corners.push_back(blade.stalk + blade.side * corner.x + blade.axis * corner.y);
    corners.push_back(corners.front());
    return corners;
}

}  // namespace sapwood::plot
