#include "plant/wood/subtree.hpp"

namespace sapwood {
namespace {

vec2 ages_of(const Tree& tree) { return {tree.age - 1, tree.age}; }

// From 0 to 1, at each keyframe. A fall is sped up if the scene would end first, so that the last picture holds only
// living wood.
vec2 fall_progress(const Tree& tree, int i, const SceneState& state) {
    if (!tree.falls_slowly(i)) return glm::clamp(ages_of(tree) - static_cast<float>(tree.falls_at(i)), 0.f, 1.f);
    const auto end_of_scene = static_cast<float>(tree.age + state.steps_left);
    const float start = std::min<float>(tree.falls_at(i), end_of_scene - 1);
    return glm::clamp((ages_of(tree) - start) / std::min(state.fall_steps, end_of_scene - start), 0.f, 1.f);
}

// Under the forks rule a segment is born at its final width, so a seedling would look like a stump. Radii are therefore
// scaled by 0.4 + 0.6 * age / life.
vec2 girth_share(const Plant& plant) {
    if (!plant.segments_are_limbs() || plant.life == 0) return vec2(1);
    return 0.4f + 0.6f * glm::clamp(ages_of(plant.tree) / static_cast<float>(plant.life), 0.f, 1.f);
}

}  // namespace

std::vector<Subtree> sum_subtrees(const Plant& plant, const SceneState& state) {
    const Tree& tree = plant.tree;
    const vec2 girth = girth_share(plant) / 2.f;
    std::vector<Subtree> subtrees(tree.count());
    for (int i = tree.count() - 1; i >= 0; --i) {
        Subtree& subtree = subtrees[i];
        const vec2 grown(tree.grown_before[i], tree.grown[i]);
        subtree.length = tree.length[i] * grown;
        subtree.radius = vec2(tree.thickness_before[i], tree.thickness[i]) * girth;
        if (i == 0) break;

        Subtree& parent = subtrees[tree.parent[i]];
        if (!tree.alive(i)) {
            const bool cleared = tree.falls_slowly(i) && plant.start + tree.falls_at(i) <= state.cleared;
            subtree.fallen = cleared ? vec2(1) : fall_progress(tree, i, state);
            subtree.sheds = subtree.fallen[0] < 1;
        }
        const bool breaks_off = is_break(tree, i, subtree);
        const vec2 felt = breaks_off ? 1.f - subtree.fallen : vec2(1);
        parent.reach = glm::max(parent.reach, subtree.span() * felt);
        parent.area += subtree.all_area() * felt;
        parent.depth = glm::max(parent.depth, (subtree.depth + grown) * felt);
        parent.sheds |= subtree.sheds;
        if (breaks_off) continue;
        // Until the loop reaches the parent, its radius[1] holds that of its thickest child so far. This is branchless
        // because the comparison is unpredictable.
        parent.main_child += (i - parent.main_child) * static_cast<int>(subtree.radius[1] >= parent.radius[1]);
        parent.radius[1] = std::max(parent.radius[1], subtree.radius[1]);
    }
    return subtrees;
}

}  // namespace sapwood
