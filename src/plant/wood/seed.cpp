// The seed that a living tree starts as. It splits, puts down a root and lifts two seed leaves, all of which wither
// once the tree has leaves of its own. Each part is a smooth tube, so it is drawn and exported as any wood is.
#include "plant/wood/limb_ends.hpp"

namespace sapwood {
namespace {

constexpr float gone_by = 4;  // years

// The seed at one moment. Lengths are in segments, and shares run from 0 to 1.
struct Germination {
    explicit Germination(float years)
        : split(smoothstep(0, 0.8f, years)),
          rooted(saturate(years / 0.5f)),
          leaves(smoothstep(0.2f, 1.2f, years) * smoothstep(gone_by, 2, years)),
          husk(smoothstep(gone_by, 1.5f, years)) {}

    float split, rooted, leaves, husk;
};

// `ball_at(share, keyframe)` gives the tube's centre and radius at each share of its length.
void add_tube(PlantBuilder& builder, Colour first, Colour last, auto ball_at) {
    static constexpr int rings = 8;
    const Joint& foot = builder.skeleton.joints[0];
    const auto share_of = [](int ring) {
        return 0.5f - 0.5f * std::cos(pi * static_cast<float>(std::clamp(ring, 0, rings)) / rings);
    };
    LimbEnd start;
    for (int ring = 0, previous = -1; ring <= rings; ++ring) {
        const float share = share_of(ring);
        const vec3 colour = glm::mix(rgb(first), rgb(last), share);
        LimbEnd end{{.ball = {ball_at(share, 0), ball_at(share, 1)}},
                    builder.style.own_colours ? pack(colour) : builder.state.look.ink,
                    230};
        const vec4 step = ball_at(share_of(ring + 1), 1) - ball_at(share_of(ring - 1), 1);
        const vec3 tangent = unit_or(step, up);
        if (builder.style.solid || builder.resolution.for_mesh)
            end.ring = ring_facing(tangent, left_of(tangent), -step.w / (glm::length(step) + 1e-30f));
        if (ring > 0) {
            previous = add_limb(builder, foot, start, end, previous);
            builder.geometry.strokes[previous].profile = Profile::glaze;
        }
        start = end;
    }
}

// The radius of an ellipsoid, as a share of its greatest.
float oval(float share) { return 2 * std::sqrt(std::max(share * (1 - share), 0.f)); }

}  // namespace

void add_seed(PlantBuilder& builder) {
    constexpr float length = 0.17f, radius = 0.05f, leaf_length = 0.3f;
    constexpr Colour cap = hex(0x5d452c), shell = hex(0xa8783c), pale = hex(0xf0e6c8);
    const Tree& tree = builder.tree;
    if (tree.years(tree.age - 1) >= gone_by) return;
    const Keyframes<Germination> at{Germination(tree.years(std::max(tree.age - 1, 0))),
                                    Germination(tree.years(tree.age))};
    const float unit = tree.length[0];
    const vec3 soil = tree.foot + up * soil_height(builder.plant, builder.appearance.wood);
    const vec3 along = around(up, 0.5f + uniform(tree.key[0], LivingStream::bearing, -0.08f, 0.08f));
    const vec3 aside = glm::cross(along, up);
    const auto ball = [&](vec3 place, float girth) { return vec4(soil + place * unit, girth * unit); };

    // The halves of the husk lie inside each other until they part, hinged at the far end.
    for (const float side : {-1.f, 1.f})
        add_tube(builder, shell, cap, [&](float share, int k) {
            const float size = at[k].husk, gape = side * at[k].split * (1 - share),
                        girth = radius * size * (1 - 0.25f * at[k].split);
            const vec3 place = along * (0.03f + length * share * size) + up * girth +
                               (aside + up * 0.5f * (1 + side)) * (0.05f * gape * size);
            return ball(place, girth * oval(share));
        });
    add_tube(builder, pale, pale, [&](float share, int k) {
        const float turn = 0.5f * pi * share * at[k].rooted;
        const vec3 place =
            along * (0.07f - 0.11f * std::sin(turn)) + up * (0.075f * std::cos(turn) - 0.02f) * at[k].husk;
        return ball(place, 0.012f * at[k].husk * at[k].rooted * (1 - 0.6f * share));
    });

    // A seed leaf is three spindles side by side. It rises folded against the other, and then opens.
    const vec3 green = rgb(builder.appearance.foliage.colour);
    for (const float side : {-1.f, 1.f})
        for (const float rib : {-1.f, 0.f, 1.f})
            add_tube(builder, pack(glm::mix(green, rgb(pale), 0.35f)), pack(green * 1.15f), [&](float share, int k) {
                const float size = at[k].leaves, opening = 1.2f * size * size + 0.5f * share * size;
                const vec3 axis = along * (side * std::sin(opening)) + up * std::cos(opening);
                const vec3 across = glm::normalize(aside - 0.7f * up);
                const float width = size * (0.03f * oval(share * share) + 0.006f * (1 - share));
                const vec3 stalk = (builder.skeleton.joints[0].end[k] - tree.foot) / unit;
                return ball(stalk + axis * (leaf_length * size * share) + across * (1.3f * rib * width), width);
            });
}

}  // namespace sapwood
