// Where a tree meets the ground: its roots, and perhaps a pot.
#include "base/noise.hpp"
#include "plant/wood/limb_ends.hpp"

namespace sapwood {
namespace {

// They leave the trunk above the soil, and sink into it.
void add_roots(PlantBuilder& builder, float soil) {
    constexpr int roots = 7;
    const Joint& foot = builder.skeleton.joints[0];
    const vec2 radius = builder.skeleton.subtrees[0].radius;
    LimbEnd start = limb_end(builder, foot, 0);
    start.anchor = {};
    LimbEnd end = start;
    end.anchor.grain = 150;
    for (int root = 0; root < roots; ++root) {
        const Key dice = derive(builder.tree.key[0], root - roots);
        const vec3 out = around(up, (static_cast<float>(root) + 0.6f * byte_of(dice, 0)) / roots);
        const float reach = 1 + builder.appearance.wood.flare * (1.1f + 1.2f * byte_of(dice, 1));
        for (int k = 0; k < 2; ++k) {
            const vec4 centre(builder.tree.foot + up * soil, 0);
            start.anchor.ball[k] = centre + vec4(up * 0.5f + out * 0.75f, 0.5f) * radius[k];
            end.anchor.ball[k] = centre + vec4(out * reach, 0.07f) * radius[k];
        }
        add_limb(builder, foot, start, end);
    }
}

// The pot is turned about the trunk: each tier is one broad upright stroke.
void add_pot(PlantBuilder& builder, float soil) {
    const Joint& foot = builder.skeleton.joints[0];
    const float radius = builder.appearance.wood.pot * builder.tree.length[0] / 2;
    const bool solid = builder.style == Style::natural;
    const Colour drawn = builder.style == Style::ink ? paper_of(builder.staging.look) : builder.staging.look.ink;
    const auto add_tier = [&](vec2 heights, vec2 radii, std::uint32_t glaze, float light) {
        const vec2 slope(radius * (radii.x - radii.y), soil * (heights.y - heights.x));
        std::array<LimbEnd, 2> ends;
        for (int end = 0; end < 2; ++end) {
            const vec4 ball(builder.tree.foot + up * (heights[end] * soil), radii[end] * radius);
            ends[end] = {{.ball = {ball, ball}},
                         solid ? hex(glaze) : drawn,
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
    add_tier({0.97f, 1.12f}, {0.91f, 0.6f}, moss, 0.6f);
    add_tier({1.12f, 1.22f}, {0.6f, 0}, moss, 0.5f);
}

}  // namespace

void add_base(PlantBuilder& builder) {
    const float soil = soil_height(builder.plant, builder.appearance.wood);
    // Drawn as a tube, the trunk has buttresses instead.
    const bool has_roots = builder.style != Style::natural || builder.resolution.for_mesh;
    if (has_roots && builder.appearance.wood.flare > 0 && builder.skeleton.subtrees[0].radius[1] > 0)
        add_roots(builder, soil);
    if (soil > 0) add_pot(builder, soil);
}

}  // namespace sapwood
