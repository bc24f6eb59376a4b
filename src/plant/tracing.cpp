#include "plant/tracing.hpp"

#include "plant/animation.hpp"
#include "plant/wood/skeleton.hpp"

namespace sapwood {
namespace {

Stroke line_along(const Skeleton& skeleton, const Joint& joint, vec3 heading, vec2 radius, Colour colour) {
    Stroke stroke{skeleton.anchor(joint, 0), skeleton.anchor(joint, 1), colour, colour};
    for (int k = 0; k < 2; ++k) stroke.a.ball[k].w = stroke.b.ball[k].w = radius[k];
    stroke.ring_a = stroke.ring_b = Ring::across(heading / 2.f);  // round caps would overlap as dark spots
    return stroke;
}

}  // namespace

std::vector<Stroke> trace_wood(const Stand& stand, const SceneState& state, float pixels_per_unit,
                               const TracingOptions& options) {
    constexpr float most_twigs = 12'000, haze_opacity = 0.09f;
    const float kept = std::min(most_twigs / static_cast<float>(living_segments(stand) + 1), 1.f);
    std::vector<Stroke> strokes;
    for (const Plant& plant : stand.plants) {
        const Tree& tree = plant.tree;
        if (tree.count() == 0 || plant.is_root()) continue;
        const Foliage& foliage = state.kinds[plant.kind].foliage;
        const bool hazy = options.with_leaves && has_leaves(foliage) &&
                          (foliage.evergreen || glsl::Animation::leaf_cover(time_of_year(state)) > 0.5f);
        const Skeleton skeleton = make_skeleton(plant, state, pixels_per_unit, {});
        for (const Joint& joint : skeleton.joints) {
            const int i = joint.segment;
            const Subtree& subtree = skeleton.subtrees[i];
            // The shortest twigs of a large tree are thinned out.
            const bool shows = static_cast<float>(joint.rank) < 256 * kept * subtree.span()[1] / tree.length[i];
            if (!shows || !tree.alive(i) || plant.start + tree.born[i] <= options.born_after) continue;
            const vec2 radius = glm::max(subtree.radius, options.finest / pixels_per_unit);
            strokes.push_back(line_along(skeleton, joint, tree.heading[i], radius, options.colour));
            if (!hazy || tree.size[i] > 1) continue;
            const vec2 spread(std::min(foliage.size * tree.length[0], 0.1f * skeleton.subtrees[0].span()[1]));
            strokes.push_back(line_along(skeleton, joint, vec3(0), spread, pack(rgb(options.colour), haze_opacity)));
        }
    }
    for (Stroke& stroke : strokes) {
        stroke.fade = {to_byte(options.opacity[0]), to_byte(options.opacity[1])};
        if (options.at_rest) stroke.a.ball[0] = stroke.a.ball[1], stroke.b.ball[0] = stroke.b.ball[1];
    }
    return strokes;
}

}  // namespace sapwood
