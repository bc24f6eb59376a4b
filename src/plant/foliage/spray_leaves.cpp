#include "plant/foliage/spray_leaves.hpp"

#include "plant/foliage/leaf_shape.hpp"
#include "plant/foliage/leaves.hpp"

namespace sapwood {
namespace {

// Returns the function that maps an offset on a spray's card to an offset in world space.
auto card_of(const Spray& spray, const glsl::Animation::PosedSpray& posed) {
    const vec3 side = posed.side * handedness_of(spray);
    return [=](vec2 step) { return (posed.axis * step.y + side * step.x) * posed.span; };
}

}  // namespace

SprayLeaves::SprayLeaves(const Foliage& foliage, float share)
    : profile_(profile_of(foliage.shape)),
      width_(profile_ == Profile::needles ? 1.3f * spray_leaf_length(foliage) : LeafShape(foliage).width()),
      thinning_(share) {
    for (int variant = 0; variant < spray_variants; ++variant) {
        layouts_[variant] = lay_out_spray(foliage, variant);
        if (profile_ == Profile::needles) layouts_[variant].leaves = layouts_[variant].twigs;
    }
}

void SprayLeaves::add(const Spray& spray, const glsl::Animation& animation, std::vector<SprayLeaf>& leaves) const {
    add(spray, animation, false, leaves);
    if (spray.flowers > 0) add(spray, animation, true, leaves);
}

void SprayLeaves::add_twigs(const Spray& spray, const glsl::Animation& animation, std::vector<SprayLeaf>& twigs) const {
    const auto posed = animation.pose_spray(std::bit_cast<glsl::Animation::SprayTexels>(spray), false);
    if (posed.span == 0) return;
    const auto in_world = card_of(spray, posed);
    for (const SprayPart& twig : layouts_[spray.variant % spray_variants].twigs)
        twigs.push_back({posed.hub + in_world(twig.from - vec2(0, spray_hub)), in_world(twig.to - twig.from), vec3(0),
                         vec3(0), Profile::wood});
}

void SprayLeaves::add(const Spray& spray, const glsl::Animation& animation, bool flowers,
                      std::vector<SprayLeaf>& leaves) const {
    const auto posed = animation.pose_spray(std::bit_cast<glsl::Animation::SprayTexels>(spray), flowers);
    if (posed.span == 0) return;
    const vec3 normal = glm::cross(posed.side, posed.axis);
    const auto in_world = card_of(spray, posed);
    const SprayLayout& layout = layouts_[flowers ? 0 : spray.variant % spray_variants];
    for (int number = 0; const SprayPart& part : flowers ? layout.flowers : layout.leaves) {
        const Key key = derive(spray.rank << 16 | spray.phase << 8 | spray.variant, number++);
        const float out = std::min(glm::mix(posed.opened.x, posed.opened.y, part.random),
                                   glm::mix(posed.left.x, posed.left.y, part.random));
        const float size = saturate(out) * std::sqrt(thinning_.area(uniform(key, 0)));
        if (size == 0) continue;
        const vec2 middle = (part.from + part.to) / 2.f, half = (part.to - part.from) * (size / 2);
        const float breadth = flowers                        ? glm::length(half)
                              : profile_ == Profile::needles ? width_ * size / 2
                                                             : width_ * glm::length(half);
        const vec3 across = glm::normalize(glm::cross(in_world(half), normal));
        leaves.push_back({.stalk = posed.hub + in_world(middle - (flowers ? vec2(0) : half) - vec2(0, spray_hub)),
                          .axis = in_world(flowers ? half : 2.f * half),
                          .side = tilt(across, normal, uniform(key, 1, -0.5f, 0.5f)) * (breadth * posed.span),
                          .colour = glm::mix(posed.first_colour, posed.last_colour, part.random),
                          .profile = flowers ? Profile::blossom : profile_});
    }
}

}  // namespace sapwood
