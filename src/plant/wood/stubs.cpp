// Where a limb was lost: a stub. One that was shed shortens with age to a ring of bark round a dark scar, and one that
// was sawn stays as it was until the bark has covered it.
#include "plant/wood/limb_ends.hpp"

namespace sapwood {
namespace {

// The end of a length of stub, which starts on its bearer's axis.
LimbEnd stub_end(const PlantBuilder& builder, const Joint& joint, const Stub& stub, vec2 distance, vec2 radius,
                 float taper) {
    LimbEnd end = limb_end(builder, joint, stub.segment);
    for (int k = 0; k < 2; ++k) end.anchor.ball[k] = {vec3(end.anchor.ball[k]) + stub.heading * distance[k], radius[k]};
    end.anchor.grain = static_cast<std::uint16_t>(256 * std::min(distance[1] / bark_repeat(builder.plant), 100.f));
    if (builder.style.solid || builder.resolution.for_mesh)
        end.ring = ring_facing(stub.heading, left_of(stub.heading), taper);
    return end;
}

// If the cut has left its bearer with no onward wood, that ends in the sawn face itself.
void add_sawn_stub(PlantBuilder& builder, const Joint& joint, const Stub& stub) {
    if (successor_of(builder, stub.segment) < 0) return;
    const vec2 bearer = builder.skeleton.subtrees[stub.segment].radius;
    const vec2 radius = glm::min(vec2(stub.thickness / 2), bearer), reach = bearer + 1.5f * radius;
    const LimbEnd rim = stub_end(builder, joint, stub, reach, radius, 0.1f);
    add_limb(builder, joint, stub_end(builder, joint, stub, vec2(0), glm::min(1.4f * radius, bearer), 0.1f), rim);
    if (builder.style.solid || builder.resolution.for_mesh)
        close_limb(builder, joint, rim, builder.resolution.for_mesh ? nullptr : &stub);
}

void add_shed_stub(PlantBuilder& builder, const Joint& joint, const Stub& stub) {
    const Tree& tree = builder.tree;
    // Thin wood soon grows over its wounds.
    if (builder.appearance.wood.stubs == 0 || tree.thickness[stub.segment] < 0.15f * tree.thickness[0]) return;
    const vec2 bearer = builder.skeleton.subtrees[stub.segment].radius,
               age(tree.age - stub.age - 1, tree.age - stub.age);
    const float variate = uniform(tree.key[stub.segment], stub.age);
    if (variate < 0.4f && stub.thickness < 0.3f * bearer[1]) return;  // it has healed over
    const float length = builder.appearance.wood.stubs * tree.length[stub.segment] * variate * variate;
    const vec2 radius =
        glm::min(glm::max(vec2(0.55f * stub.thickness), (0.1f + 0.14f * variate) * bearer), 0.8f * bearer);
    const float slant = std::max(0.5f, glm::length(glm::cross(stub.heading, tree.heading[stub.segment])));
    vec2 reach = bearer / slant + 0.6f * radius + length * 60.f / (60.f + glm::max(age, 0.f));
    for (int k = 0; k < 2 && tree.counts_years(); ++k)  // it sinks into the trunk
        reach[k] = glm::mix(reach[k], 0.7f * bearer[k],
                            smoothstep(0.4f * grown_over_years, grown_over_years, age[k] * tree.years(1)));

    const bool solid = builder.style.solid || builder.resolution.for_mesh;
    const auto at = [&](vec2 distance, vec2 girth, float taper) {
        return stub_end(builder, joint, stub, distance, girth, taper);
    };
    const LimbEnd rim = at(reach, 0.85f * radius, 0.3f);
    if (!solid) return static_cast<void>(add_limb(builder, joint, at(vec2(0), radius, 0), rim));
    const int shaft = add_limb(builder, joint, at(0.6f * bearer, glm::min(1.7f * radius, 0.8f * bearer), 0.3f), rim);
    LimbEnd heart = at(reach + 0.05f * radius, vec2(0), 1);
    heart.colour = pack(0.25f * rgb(heart.colour), static_cast<float>(heart.colour.a) / 255);
    add_limb(builder, joint, rim, heart, shaft);
}

}  // namespace

void add_stubs(PlantBuilder& builder) {
    const std::vector<Joint>& joints = builder.skeleton.joints;
    for (const Stub& stub : builder.tree.stubs) {
        const auto joint = std::ranges::lower_bound(joints, stub.segment, {}, &Joint::segment);
        if (joint == joints.end() || joint->segment != stub.segment || joint->wood[1] == 0) continue;
        (stub.is_sawn ? add_sawn_stub : add_shed_stub)(builder, *joint, stub);
    }
}

}  // namespace sapwood
