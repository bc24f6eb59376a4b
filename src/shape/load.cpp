#include "shape/load.hpp"

namespace sapwood {
namespace {

// A fall is hurried where the scene would end before it does, so that the last picture holds only living wood.
float fall_progress(const Tree& tree, int i, const Staging& staging) {
    const auto end_of_scene = static_cast<float>(tree.age + staging.steps_left);
    const float start = std::min<float>(tree.died[i], end_of_scene - 1);
    const float now = static_cast<float>(tree.age - 1) + staging.fraction;
    return saturate((now - start) / std::min(staging.fall_steps, end_of_scene - start));
}

// Forks are born at their final widths, which would make a seedling of a stump.
float girth_share(const Plant& plant, float fraction) {
    if (plant.rule != Rule::forks || plant.life == 0) return 1;
    return glm::mix(0.4f, 1.f, saturate((static_cast<float>(plant.tree.age - 1) + fraction) / plant.life));
}

}  // namespace

std::vector<Load> weigh(const Plant& plant, const Staging& staging) {
    const Tree& tree = plant.tree;
    const float fraction = staging.fraction, girth = girth_share(plant, fraction) / 2;
    std::vector<Load> loads(tree.count());
    for (int i = tree.count() - 1; i >= 0; --i) {
        Load& load = loads[i];
        const float grown = glm::mix(tree.grown_before[i], tree.grown[i], fraction);
        load.length = tree.length[i] * grown;
        load.radius = glm::mix(tree.thickness_before[i], tree.thickness[i], fraction) * girth;
        if (i == 0) break;

        Load& parent = loads[tree.parent[i]];
        if (!tree.alive(i)) {
            load.fallen = fall_progress(tree, i, staging);
            load.sheds = load.fallen < 1;
        }
        const bool breaks_off = is_break(tree, i, load);
        const float felt = breaks_off ? 1 - load.fallen : 1;
        parent.reach = std::max(parent.reach, (load.reach + load.length) * felt);
        parent.area += load.all_area() * felt;
        parent.depth = std::max(parent.depth, (load.depth + grown) * felt);
        parent.sheds |= load.sheds;
        if (breaks_off) continue;
        // Until its turn comes, the parent's radius holds that of its thickest child. No branch: it would be a toss-up.
        parent.main_child += (i - parent.main_child) * static_cast<int>(load.radius >= parent.radius);
        parent.radius = std::max(parent.radius, load.radius);
    }
    return loads;
}

}  // namespace sapwood
