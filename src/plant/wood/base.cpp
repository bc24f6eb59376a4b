// Where a tree meets the ground: its roots, and perhaps a pot.
#include "base/noise.hpp"
#include "plant/wood/limb_ends.hpp"

namespace sapwood {
namespace {

// Surface roots for the styles that draw lines: short strokes that leave the trunk above the soil and sink into it.
void add_roots(PlantBuilder& builder, float soil) {
    constexpr int roots = 7;
    const Joint& foot = builder.skeleton.joints[0];
    const vec2 radius = builder.skeleton.subtrees[0].radius;
    LimbEnd start = limb_end(builder, foot, 0);
    start.anchor = {};
    LimbEnd end = start;
    end.anchor.grain = 150;
    for (int root = 0; root < roots; ++root) {
        const Key random = derive(builder.tree.key[0], root - roots);
        const vec3 out = around(up, (static_cast<float>(root) + 0.6f * byte_of(random, 0)) / roots);
        const float reach = 1 + builder.appearance.wood.flare * (1.1f + 1.2f * byte_of(random, 1));
        for (int k = 0; k < 2; ++k) {
            const vec4 centre(builder.tree.foot + up * soil, 0);
            start.anchor.ball[k] = centre + vec4(up * 0.5f + out * 0.75f, 0.5f) * radius[k];
            end.anchor.ball[k] = centre + vec4(out * reach, 0.07f) * radius[k];
        }
        add_limb(builder, foot, start, end);
    }
}

// The middle of the trunk at about this height, at each keyframe.
Keyframes<vec3> trunk_at(const PlantBuilder& builder, vec2 height) {
    Keyframes<vec3> middle{builder.tree.foot, builder.tree.foot};
    for (const Joint& joint : builder.skeleton.joints) {
        if (builder.tree.order[joint.segment] > 0) continue;
        for (int k = 0; k < 2; ++k) {
            const float share = (height[k] - middle[k].y) / std::max(joint.end[k].y - middle[k].y, 1e-20f);
            middle[k] = glm::mix(middle[k], joint.end[k], saturate(share));
        }
        if (joint.end[1].y >= height[1]) break;
    }
    return middle;
}

// Surface roots for a solid style: tubes that run down the trunk as ridges and then wind away over the ground.
void add_buttress_roots(PlantBuilder& builder, float soil) {
    constexpr int roots = 6;
    // Control points: distance from the axis, height and radius, all in trunk radii.
    constexpr std::array<vec3, 5> course{
        {{0.4f, 2.4f, 0.3f}, {1, 0.95f, 0.45f}, {1.55f, 0.25f, 0.38f}, {2.3f, 0.02f, 0.22f}, {3.3f, 0, 0}}};
    const Joint& foot = builder.skeleton.joints[0];
    const vec2 radius = builder.skeleton.subtrees[0].radius;
    const float age = saturate(1.5f * builder.tree.age / std::max(1, builder.plant.adult));
    for (int root = 0; root < roots; ++root) {
        const Key random = derive(builder.tree.key[0], root - roots);
        const float bearing = (static_cast<float>(root) + 0.7f * byte_of(random, 0)) / roots,
                    curl = 0.03f * (byte_of(random, 2) - 0.5f);
        const float size = std::min(builder.appearance.wood.flare, 1.3f) * age * (0.6f + 0.5f * byte_of(random, 1));
        const auto point = [&](int n) {
            const vec3 at = course[std::clamp(n, 0, 4)];
            return vec4(around(up, bearing + curl * n * n / 2) * glm::mix(0.4f, at.x, size) + up * at.y,
                        at.z * std::sqrt(size));
        };
        LimbEnd start;
        for (int n = 0, previous = -1; n < std::ssize(course); ++n) {
            LimbEnd end = limb_end(builder, foot, 0);
            end.anchor = {.grain = static_cast<std::uint16_t>(
                              std::min(256.f * n * radius[1] / bark_repeat(builder.plant), 6e4f))};
            const Keyframes<vec3> middle = trunk_at(builder, soil + course[n].y * radius);
            for (int k = 0; k < 2; ++k)
                end.anchor.ball[k] = vec4(middle[k], 0) + point(n) * vec4(1, 0, 1, 1) * radius[k];
            end.ring = ring_facing(unit_or(point(n + 1) - point(n - 1), -up), around(up, bearing + 0.25f), 0.1f);
            if (n > 0) previous = add_limb(builder, foot, start, end, previous);
            start = end;
        }
    }
}

// The pot is a surface of revolution about the trunk: each tier is one wide, upright, tapered stroke.
void add_pot(PlantBuilder& builder, float soil) {
    const Joint& foot = builder.skeleton.joints[0];
    const float radius = builder.appearance.wood.pot * builder.tree.length[0] / 2;
    const bool solid = builder.style.solid;
    const auto add_tier = [&](vec2 heights, vec2 radii, std::uint32_t glaze, float light) {
        const vec2 slope(radius * (radii.x - radii.y), soil * (heights.y - heights.x));
        std::array<LimbEnd, 2> ends;
        for (int end = 0; end < 2; ++end) {
            const vec4 ball(builder.tree.foot + up * (heights[end] * soil), radii[end] * radius);
            ends[end] = {{.ball = {ball, ball}},
                         solid ? hex(glaze) : builder.state.look.ink,
                         to_byte(light),
                         ring_facing(up, left_of(up), glm::normalize(slope).x)};
        }
        builder.geometry.strokes[add_limb(builder, foot, ends[0], ends[1])].profile = Profile::glaze;
    };
    if (!solid) {
        add_tier({0.95f, 1.1f}, {0.93f, 0.7f}, 0, 0.6f);
        add_tier({0, 0.14f}, {0.66f, 0.66f}, 0, 0.4f);
        add_tier({0.13f, 0.84f}, {0.8f, 0.95f}, 0, 0.7f);
        return add_tier({0.83f, 1}, {1, 1}, 0, 0.9f);
    }
    constexpr std::uint32_t glaze = 0x35586b, rim = 0x426a80, moss = 0x46562c;
    add_tier({0, 0.12f}, {0.66f, 0.66f}, 0x4a3528, 0.4f);  // the foot is bare clay
    add_tier({0.12f, 0.26f}, {0.68f, 0.81f}, glaze, 0.5f);
    add_tier({0.26f, 0.5f}, {0.81f, 0.9f}, glaze, 0.7f);
    add_tier({0.5f, 0.85f}, {0.9f, 0.94f}, glaze, 0.6f);
    add_tier({0.85f, 0.9f}, {0.94f, 1}, rim, 0.6f);
    add_tier({0.9f, 0.98f}, {1, 1}, rim, 0.9f);
    add_tier({0.98f, 1.02f}, {1, 0.97f}, rim, 1);
    add_tier({1.02f, 1.021f}, {0.97f, 0.9f}, rim, 0.9f);
    add_tier({1.015f, 1.14f}, {0.92f, 0.6f}, moss, 0.6f);
    add_tier({1.14f, 1.22f}, {0.6f, 0}, moss, 0.5f);
}

}  // namespace

void add_base(PlantBuilder& builder) {
    const float soil = soil_height(builder.plant, builder.appearance.wood);
    const Wood& wood = builder.appearance.wood;
    if (wood.flare > 0 && builder.state.soil_depth == 0 && builder.skeleton.subtrees[0].radius[1] > 0) {
        if (!builder.style.solid)
            add_roots(builder, soil);
        else if (wood.gnarl > 0)  // a smooth trunk only swells; see tube.vert
            add_buttress_roots(builder, soil);
    }
    if (soil > 0) add_pot(builder, soil);
}

}  // namespace sapwood
