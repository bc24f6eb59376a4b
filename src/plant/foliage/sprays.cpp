// Leaves in sprays, for the natural style: one card carries a twig and dozens of leaves at their true size.
#include "base/noise.hpp"
#include "plant/builder.hpp"
#include "plant/foliage/boughs.hpp"
#include "plant/foliage/leaves.hpp"
#include "plant/foliage/spray_layout.hpp"

namespace sapwood {
namespace {

// What each byte of a spray's random key decides, and of a second hash of that key.
enum class SprayBytes { presence, along, bearing, opening, size, tip_x, tip_y, tip_z };
enum class MoreSprayBytes { flowers, variant, rank, phase, hue, lateness, shedding };

// Turns the card to face the light, which comes from above and from outside the crown, with random jitter.
void orient(Spray& spray, const PlantBuilder& builder, int i, Key random) {
    const Foliage& foliage = builder.appearance.foliage;
    const vec3 heading = builder.tree.heading[i], left = left_of(heading);
    const auto round = on_circle(byte_of(random, SprayBytes::bearing));
    const auto open = on_circle(foliage.splay / 360 * (0.2f + 0.8f * byte_of(random, SprayBytes::opening)));
    const vec3 out = left * round.cos + glm::cross(heading, left) * round.sin;
    spray.axis = unit_or(heading * open.cos + out * open.sin - up * foliage.hang, up);
    const vec3 from_trunk = unit_or((builder.tree.start(i) - builder.tree.foot) * vec3(1, 0, 1), out);
    const vec3 tipped = vec3(byte_of(random, SprayBytes::tip_x), byte_of(random, SprayBytes::tip_y),
                             byte_of(random, SprayBytes::tip_z)) -
                        0.5f;
    const float jitter = builder.plant.lives() ? 1.2f : 1.7f;
    spray.side = unit_or(glm::cross(spray.axis, up * 0.5f + from_trunk * 0.6f + tipped * jitter), left_of(spray.axis));
}

// 1 for a seedling and 0 for a grown tree, at each keyframe. A tree that has a Tree::reach makes most of its twigs late
// and would look bare until then, so its young twigs bear more sprays, and smaller ones.
vec2 youth_of(const PlantBuilder& builder) {
    const Tree& tree = builder.tree;
    if (builder.plant.lives()) {
        const auto youth_at = [&](int age) { return 0.2f * smoothstep(0.6f, 0, builder.plant.adulthood(age)); };
        return {youth_at(tree.age - 1), youth_at(tree.age)};
    }
    if (tree.reach.empty() || tree.assignment.targets) return vec2(0);
    return 1.f - glm::min(builder.skeleton.subtrees[0].depth / (0.85f * tree.reach[0]), 1.f);
}

// A twig that is less leafy has fewer sprays, not smaller leaves. Over `random`, the mean area is about leafiness².
vec2 size_if_kept(vec2 leafiness, float random) {
    constexpr float transition = 0.12f;
    return glm::sqrt(glm::clamp(((1 + transition) * leafiness * leafiness - random) / transition, 0.f, 1.f));
}

struct LeafyTwig {
    const Joint& joint;
    vec2 leafiness;
};

std::vector<LeafyTwig> leafy_twigs(const PlantBuilder& builder) {
    std::vector<LeafyTwig> twigs;
    twigs.reserve(builder.skeleton.joints.size());
    for (const Joint& joint : builder.skeleton.joints)
        if (const vec2 leafiness = builder.leafiness(joint.segment); leafiness != vec2(0))
            twigs.push_back({joint, leafiness});
    return twigs;
}

}  // namespace

void add_sprays(PlantBuilder& builder) {
    const Foliage& foliage = builder.appearance.foliage;
    const Tree& tree = builder.tree;
    // A crown that is grown into a word or an image takes sprays of a fixed size, and enough of them to fill it without
    // gaps. Narrow sprays cover less, so there are more of them.
    const bool shaped = tree.assignment.targets != nullptr;
    const float length = shaped ? 3 : spray_length(foliage);
    const float area = shaped ? 3.15f * saturate(3 * foliage.density) / spray_width(foliage) : leaf_area(foliage);
    const vec2 youth = youth_of(builder);
    // A seedling's sprays would be larger than itself.
    const vec2 scale =
        builder.plant.lives()
            ? glm::min(glm::sqrt(builder.skeleton.subtrees[0].span() / (4 * length * tree.length[0])), 1.f)
            : 1.f - 0.5f * youth * youth * youth;
    const float when_grown = 1.45f * area / (spray_cover(foliage) * length * length);
    vec2 wanted = glm::max(when_grown * (1.f + 4.f * youth), 1.6f * youth * youth * youth);
    const std::vector<LeafyTwig> twigs = leafy_twigs(builder);
    double shares = 0;
    for (const LeafyTwig& twig : twigs) shares += builder.leaf_share(twig.joint.segment);
    // Large sprays are few, and a sapling might have none.
    if (builder.plant.lives() && area > 0)
        wanted = glm::max(wanted, std::min(0.5f, static_cast<float>(20 / (shares + 1))));
    const vec2 sprays_per_twig = wanted * builder.share_to_build(shares * std::max(wanted[0], wanted[1]));
    const float most = std::max(sprays_per_twig[0], sprays_per_twig[1]);
    // A seedling has too few sprays to lose any.
    const vec2 thinned_by_number = builder.plant.lives() ? glm::smoothstep(0.7f, 1.f, scale) : vec2(0);
    const Boughs boughs(tree, builder.skeleton.subtrees);
    builder.geometry.sprays.reserve(builder.skeleton.joints.size());
    for (const auto& [joint, leafiness] : twigs) {
        if (builder.full()) break;
        const int i = joint.segment;
        const float per_share = 1 / builder.leaf_share(i);
        for (int k = 0; static_cast<float>(k) * per_share < most; ++k) {
            const Key random = derive(tree.key[i], leaf_stream(k)), more_random = scramble(random);
            const float number = (static_cast<float>(k) + byte_of(random, SprayBytes::presence)) * per_share;
            const vec2 size = glm::mix(
                leafiness, size_if_kept(leafiness, byte_of(more_random, MoreSprayBytes::shedding)), thinned_by_number);
            if (number >= most || size == vec2(0)) continue;
            Spray& spray = builder.geometry.sprays.emplace_back();
            if (builder.resolution.for_mesh) builder.geometry.spray_segments.push_back(i);
            spray.stalk = builder.skeleton.anchor(joint, byte_of(random, SprayBytes::along));
            const vec2 span =
                scale * size * (length * builder.leaf_unit(i) * (1.15f - 0.3f * byte_of(random, SprayBytes::size)));
            for (int key = 0; key < 2; ++key) spray.stalk.ball[key].w = number < sprays_per_twig[key] ? span[key] : 0;
            orient(spray, builder, i, random);
            const vec3 stalk = spray.stalk.ball[1];
            const Openness open =
                boughs.shade(i, builder.occlusion.at(stalk + spray.axis * (0.3f * spray.stalk.ball[1].w)));
            const float bough = bough_noise(tree.start(i), builder.leaf_unit(i));
            spray.colour = pack(rgb(foliage.colour));
            spray.lateness = to_byte(0.75f * bough + 0.25f * byte_of(more_random, MoreSprayBytes::lateness));
            spray.tint = to_byte(0.65f * bough + 0.35f * byte_of(more_random, MoreSprayBytes::hue));
            spray.flowers =
                to_byte(byte_of(more_random, MoreSprayBytes::flowers) < foliage.blossom && !foliage.evergreen);
            spray.variant = to_byte(byte_of(more_random, MoreSprayBytes::variant));
            spray.outward = open.outward;
            spray.light = to_byte(open.sky);
            spray.rank = to_byte(byte_of(more_random, MoreSprayBytes::rank));
            spray.kind = builder.blank.kind;
            spray.phase = to_byte(byte_of(more_random, MoreSprayBytes::phase));
        }
    }
}

}  // namespace sapwood
