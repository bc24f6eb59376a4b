#include "shape/skeleton.hpp"

namespace sapwood {
namespace {

// Great limbs drop to the ground; twigs sink a little as they wither.
void let_fall(Joint& joint, const Load& load, float tree_height) {
    const float weight = saturate(4 * (load.reach + load.length) / tree_height);
    const float progress = load.fallen * load.fallen * weight;
    joint.start.y *= 1 - 0.9f * progress;
    joint.bend.y -= 0.7f * progress;
}

// Thin wood bends more, and faster.
vec3 wind_bend(const Breeze& breeze, int phase, const Load& load, float per_height) {
    const float slenderness = load.radius * per_height;
    const float curvature = 0.0018f / (slenderness + 0.0009f);
    const float thinness = 1 - saturate(std::sqrt(slenderness * 50));
    return breeze.push(phase, thinness) * (curvature * load.length * per_height);
}

}  // namespace

Skeleton pose(const Plant& plant, const Staging& staging, const Acuity& acuity) {
    const Tree& tree = plant.tree;
    const double delay = 0.12 * staging.land.unit * (tree.foot.x + 0.37 * tree.foot.z);
    Skeleton skeleton{weigh(plant, staging), {}, Breeze(staging.wind, staging.clock, delay)};
    std::vector<Joint>& joints = skeleton.joints;
    joints.reserve(tree.count());
    const float per_height = 1 / std::max(skeleton.height(), tree.length[0] * 1e-3f);
    const bool bare = staging.kinds[plant.kind].foliage.shape == Foliage::Shape::none;
    const Joint ground{.end = tree.foot};
    std::vector<int> joint_of(tree.count(), -1);  // for the segments whose children may show
    for (int i = 0, count = tree.count(); i < count; ++i) {
        const int before = i == 0 ? -1 : joint_of[tree.parent[i]];
        if (i > 0 && before < 0) continue;
        const Load& load = skeleton.loads[i];
        const Joint& parent = i == 0 ? ground : joints[before];
        const auto in_view = parent.all_in_view ? Acuity::InView::all : acuity.in_view(parent.end, load);
        if (i > 0 && in_view == Acuity::InView::none) continue;

        Joint& joint = joints.emplace_back();
        joint.segment = i;
        joint.parent = before;
        joint.start = parent.end;
        joint.bend = parent.bend;
        joint.phase = tree.run[i] == 0 ? tree.key[i] % Breeze::phases : parent.phase;
        joint.highlighted = parent.highlighted || (tree.key[i] == staging.highlight && tree.alive(i));
        joint.all_in_view = in_view == Acuity::InView::all;
        joint.hidden = acuity.hidden(tree.end[i], load);
        joint.merged = i == 0 ? 0 : parent.wood * acuity.merging(tree.end[i], load);
        joint.wood = parent.wood - joint.merged;
        if (joint.wood > 0 || !bare) joint_of[i] = static_cast<int>(joints.size()) - 1;

        if (is_break(tree, i, load)) let_fall(joint, load, skeleton.height());
        if (!skeleton.breeze.calm()) joint.bend += wind_bend(skeleton.breeze, joint.phase, load, per_height);
        joint.heading =
            joint.bend == vec3(0) ? tree.heading[i] : unit_or(tree.heading[i] + joint.bend, tree.heading[i]);
        joint.end = joint.start + joint.heading * load.length;
        if (load.fallen > 0) joint.end.y = std::max(joint.end.y, std::min(0.f, tree.end[i].y));
    }
    return skeleton;
}

}  // namespace sapwood
