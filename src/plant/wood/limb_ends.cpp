#include "plant/wood/limb_ends.hpp"

#include "base/noise.hpp"
#include "plant/animation.hpp"

namespace sapwood {
namespace {

float toward_second_colour(const PlantBuilder& builder, int i, float by_level) {
    const Wood& wood = builder.appearance.wood;
    const std::vector<Subtree>& subtrees = builder.skeleton.subtrees;
    switch (wood.colour_by) {
        case Wood::By::thickness:
            return smoothstep(0.42f, 0.1f, subtrees[i].radius[1] / (subtrees[0].radius[1] + 1e-20f));
        case Wood::By::level: return by_level;
        case Wood::By::band: return builder.tree.order[i] >= wood.band ? 1 : 0;
        case Wood::By::heading: {
            const float heading = std::atan2(builder.tree.heading[i].x, builder.tree.heading[i].y) / degree;
            return saturate((heading - wood.from_heading) / (wood.to_heading - wood.from_heading + 1e-3f));
        }
        case Wood::By::nothing: break;
    }
    return 0;
}

vec3 own_colour(const PlantBuilder& builder, int i) {
    const Wood& wood = builder.appearance.wood;
    if (wood.colour_by == Wood::By::nothing) return rgb(wood.colour);
    const int levels = builder.plant.segments_are_limbs() ? builder.plant.life : 5;
    const int level = std::min<int>(builder.tree.order[i], levels), last_plain = levels - wood.buds;
    if (level > last_plain && wood.colour_by == Wood::By::level)
        return glm::mix(rgb(wood.bud), rgb(wood.bud_tip), 1.f * (level - last_plain - 1) / std::max(1, wood.buds - 1));
    return glm::mix(rgb(wood.colour), rgb(wood.tips),
                    toward_second_colour(builder, i, 1.f * level / std::max(1, last_plain)));
}

// The bark's colour. On the trunk, the colour wood.foot reaches higher as the tree ages.
vec3 bark_colour(const PlantBuilder& builder, int i) {
    const Wood& wood = builder.appearance.wood;
    const Tree& tree = builder.tree;
    const vec3 colour = own_colour(builder, i);
    if (builder.plant.is_root())  // near the trunk, roots take its colour
        return glm::mix(
            rgb(wood.foot_height > 0 ? wood.foot : wood.colour), rgb(wood.roots),
            smoothstep(0, 1.6f * tree.thickness[0] + tree.length[0], glm::distance(tree.start(i), tree.foot)));
    if (wood.foot_height == 0 || (tree.order[i] > 0 && !tree.counts_years())) return colour;
    const float height = wood.foot_height * saturate(builder.plant.adulthood(tree.age)) + 1e-3f;
    if (!tree.counts_years())
        return glm::mix(rgb(wood.foot), colour,
                        smoothstep(0.3f * height, height, static_cast<float>(tree.run[i]) + 0.5f));
    // A living tree's trunk is whichever limb has won, so there it goes by height and thickness.
    const float lowness = smoothstep(height, 0.3f * height, tree.end[i].y * tree.coarseness / tree.length[0]);
    return glm::mix(colour, rgb(wood.foot), lowness * smoothstep(0.15f, 0.5f, tree.thickness[i] / tree.thickness[0]));
}

// A seedling's stem is green. Wood that stands dead loses its bark, and weathers to grey.
vec3 weathered(vec3 colour, const Tree& tree, int i) {
    constexpr float bleaching_years = 10, greenest = 1, browned = 5;  // years
    if (!tree.counts_years()) return colour;
    if (tree.alive(i)) return glm::mix(rgb(hex(0x9db85a)), colour, smoothstep(greenest, browned, tree.years(tree.age)));
    return glm::mix(colour, rgb(hex(0x8b867e)), saturate(tree.years(tree.age - tree.died[i]) / bleaching_years));
}

vec3 styled_colour(const PlantBuilder& builder, int i) {
    const Look& look = builder.state.look;
    if (builder.style.lit)
        return weathered(bark_colour(builder, i), builder.tree, i) *
               (1 + 0.12f * builder.appearance.wood.bark * (byte_of(builder.tree.key[i], 0) - 0.5f));
    if (builder.style.own_colours) return weathered(own_colour(builder, i), builder.tree, i);
    const std::vector<Subtree>& subtrees = builder.skeleton.subtrees;
    const bool outlined = builder.style.outlined && subtrees[i].radius[1] >= 0.3f * subtrees[0].radius[1];
    return rgb(outlined ? paper_of(look) : look.ink);
}

}  // namespace

LimbEnd limb_end(const PlantBuilder& builder, const Joint& joint, int i) {
    const Wood& wood = builder.appearance.wood;
    const float fade = wood.opacity_ratio == 1 ? 1 : std::pow(wood.opacity_ratio, 1.f * builder.tree.order[i]);
    LimbEnd end{builder.skeleton.anchor(joint, 1), pack(styled_colour(builder, i), wood.opacity * fade)};
    end.set_radius(builder.skeleton.subtrees[i].radius);
    if (builder.style.grounded) end.light = to_byte(builder.exposure(end.place())[!builder.style.outlined]);
    return end;
}

vec2 flare_at(const PlantBuilder& builder, vec2 height) {
    if (!builder.style.grounded) return vec2(1);
    const Wood& wood = builder.appearance.wood;
    const vec2 above_soil = glm::max(glm::abs(height) - soil_height(builder.plant, wood), 0.f);
    const vec2 nearness = glm::max(1.f - above_soil / (6.6f * builder.skeleton.subtrees[0].radius + 1e-20f), 0.f);
    const bool has_roots = builder.style.solid && wood.gnarl > 0;  // buttress roots supply half of the flare
    return 1.f + (has_roots ? 0.3f : 0.6f) * wood.flare * nearness * nearness * nearness * nearness;
}

int add_limb(PlantBuilder& builder, const Joint& joint, const LimbEnd& a, const LimbEnd& b, int previous) {
    const int i = joint.segment;
    Stroke& stroke = builder.add_stroke(joint, Profile::wood, i > 0 && builder.tree.alive(i) ? builder.tree.key[i] : 0);
    std::tie(stroke.a, stroke.colour_a, stroke.light_a, stroke.ring_a) = std::tie(a.anchor, a.colour, a.light, a.ring);
    std::tie(stroke.b, stroke.colour_b, stroke.light_b, stroke.ring_b) = std::tie(b.anchor, b.colour, b.light, b.ring);
    builder.geometry.previous.push_back(previous);
    return static_cast<int>(builder.geometry.strokes.size()) - 1;
}

int successor_of(const PlantBuilder& builder, int i) {
    const Tree& tree = builder.tree;
    const int main = builder.skeleton.subtrees[i].main_child;
    return main >= 0 && tree.counts_years() && tree.run[main] == 0 && tree.tissue[main].from_wound ? -1 : main;
}

Ring ring_facing(vec3 tangent, vec3 side, float taper) {
    Ring ring = Ring::across(tangent);
    const vec3 zero = glsl::Animation::ring_side(ring.direction());
    const float turns = std::atan2(glm::dot(side, glm::cross(tangent, zero)), glm::dot(side, zero)) / (2 * pi);
    ring.roll = static_cast<std::uint8_t>(static_cast<int>(256.5f + 256 * turns));
    ring.taper = static_cast<std::int8_t>(127 * std::clamp(taper, -1.f, 1.f));
    return ring;
}

vec3 side_of(const Ring& ring) {
    const vec3 tangent = ring.direction(), zero = glsl::Animation::ring_side(tangent);
    return tilt(zero, glm::cross(tangent, zero), static_cast<float>(ring.roll) * (pi / 128));
}

}  // namespace sapwood
