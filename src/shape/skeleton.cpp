#include "shape/skeleton.hpp"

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

std::vector<Load> weigh(const Plant& plant, const Staging& staging) {
    const Tree& tree = plant.tree;
    const float girth = girth_share(plant, staging.fraction) / 2;
    std::vector<Load> loads(tree.count());
    for (int i = tree.count() - 1; i >= 0; --i) {
        Load& load = loads[i];
        const float grown = glm::mix(tree.grown_before[i], tree.grown[i], staging.fraction);
        load.length = tree.length[i] * grown;
        load.radius = glm::mix(tree.thickness_before[i], tree.thickness[i], staging.fraction) * girth;
        if (!tree.alive(i)) load.fallen = fall_progress(tree, i, staging);
        if (i == 0) break;

        Load& parent = loads[tree.parent[i]];
        const bool breaks_off = load.fallen > 0 && tree.died[i] != tree.died[tree.parent[i]];
        const float felt = breaks_off ? 1 - load.fallen : 1;
        parent.reach = std::max(parent.reach, (load.reach + load.length) * felt);
        parent.area += (load.area + 2 * load.radius * load.length) * felt;
        parent.depth = std::max(parent.depth, (load.depth + grown) * felt);
        if (!breaks_off && (parent.main_child < 0 || load.radius >= loads[parent.main_child].radius))
            parent.main_child = i;
    }
    return loads;
}

// Great limbs drop to the ground; twigs sink a little as they wither.
void let_fall(Joint& joint, const Load& load, float tree_height) {
    const float weight = saturate(4 * (load.reach + load.length) / tree_height);
    const float progress = load.fallen * load.fallen * weight;
    joint.start.y *= 1 - 0.9f * progress;
    joint.bend.y -= 0.7f * progress;
}

}  // namespace

Skeleton pose(const Plant& plant, const Staging& staging) {
    const Tree& tree = plant.tree;
    const double delay = 0.12 * staging.land.unit * (tree.foot.x + 0.37 * tree.foot.z);
    Skeleton skeleton{weigh(plant, staging), {}, Breeze(staging.wind, staging.clock, delay)};
    skeleton.joints.reserve(tree.count());
    const float per_height = 1 / std::max(skeleton.height(), tree.length[0] * 1e-3f);
    for (int i = 0; i < tree.count(); ++i) {
        const Load& load = skeleton.loads[i];
        Joint joint = i == 0 ? Joint{.end = tree.foot} : skeleton.joints[tree.parent[i]];
        joint.start = joint.end;
        joint.highlighted |= tree.key[i] == staging.highlight && tree.alive(i);
        if (tree.run[i] == 0) joint.phase = tree.key[i] % Breeze::phases;
        if (load.fallen > 0 && tree.died[i] != tree.died[tree.parent[i]]) let_fall(joint, load, skeleton.height());
        if (!skeleton.breeze.calm()) {
            const float slenderness = load.radius * per_height;
            const float curvature = 0.0018f / (slenderness + 0.0009f);
            const float thinness = 1 - saturate(std::sqrt(slenderness * 50));
            joint.bend += skeleton.breeze.push(joint.phase, thinness) * (curvature * load.length * per_height);
        }
        joint.heading =
            joint.bend == vec3(0) ? tree.heading[i] : unit_or(tree.heading[i] + joint.bend, tree.heading[i]);
        joint.end = joint.start + joint.heading * load.length;
        if (load.fallen > 0) joint.end.y = std::max(joint.end.y, std::min(0.f, tree.end[i].y));
        skeleton.joints.push_back(joint);
    }
    return skeleton;
}

}  // namespace sapwood
