#include "plant/wood/skeleton.hpp"

namespace sapwood {
namespace {

enum class InView { none, part, all };

InView in_view(const Culling& culling, vec3 start, const Subtree& subtree) {
    float nearest = std::numeric_limits<float>::max();
    for (const vec4& plane : *culling.frustum) nearest = std::min(nearest, glm::dot(plane, vec4(start, 1)));
    const float radius = subtree.span()[1] + subtree.radius[1] * culling.girths + culling.margin;
    if (nearest < -radius && !subtree.sheds) return InView::none;
    return nearest > 0.5f * radius ? InView::all : InView::part;  // mostly inside: stop testing
}

// The blend, from 0 to 1, between drawing a subtree in full and as one stroke. It is continuous in the zoom, to avoid
// popping.
vec2 merging(const Subtree& subtree, float pixels_per_unit, bool merges_faint) {
    constexpr float dense_span = 2, faint_span = 9, faint_width = 0.2f, thickest = 0.7f;  // pixels
    const vec2 span = subtree.span() + 1e-30f;
    vec2 size = span / dense_span;
    if (merges_faint) size = glm::min(size, glm::max(span / faint_span, subtree.all_area() / (faint_width * span)));
    size = glm::max(size, subtree.radius / thickest) * pixels_per_unit;
    return glm::clamp((1.1f - size) * 4.f, 0.f, 1.f);
}

// A branch drops all the way to the ground. A twig stays where it grew, and wilts as it fades.
void let_fall(Joint& joint, const Subtree& subtree, vec2 per_height) {
    const bool drops = subtree.span()[1] * per_height[1] > 0.12f;
    const vec2 progress = glm::min(1.15f * subtree.fallen * subtree.fallen, 1.f);
    if (drops) joint.sunk = progress;
    joint.droop += (drops ? 0.7f : 0.3f) * progress;
}

// Whether the branch that breaks off here was cut, as opposed to shed.
bool was_cut(const Tree& tree, int i) {
    const auto is_its_own = [&](const Wound& wound) {
        return wound.age == tree.died[i] && wound.stump == tree.key[tree.parent[i]];
    };
    return tree.counts_years() ? tree.falls_slowly(i) : std::ranges::any_of(tree.wounds, is_its_own);
}

// A branch that was cut falls as one rigid piece: it tips over, and drops until it touches the ground.
void let_fall_whole(Skeleton& skeleton, int first) {
    constexpr float most_tipped = 0.25f;  // radians
    std::vector<Joint>& joints = skeleton.joints;
    std::vector<int> piece{first};
    std::vector<bool> in_piece(joints.size());
    in_piece[first] = true;
    const auto fallen_of = [&](int j) { return skeleton.subtrees[joints[j].segment].fallen; };
    for (int j = first + 1; j < std::ssize(joints); ++j)  // twigs that were already falling go their own way
        if (in_piece[joints[j].parent] && fallen_of(j) == fallen_of(first)) in_piece[piece.emplace_back(j)] = true;
    const vec3 start = skeleton.start(joints[first], 1);
    vec3 outward(0);
    for (const int j : piece) outward += (joints[j].end[1] - start) * vec3(1, 0, 1);
    outward = unit_or(outward, {1, 0, 0});
    float tipped = most_tipped;  // a low limb has less room
    for (const int j : piece)
        tipped =
            std::min(tipped, 0.5f * joints[j].end[1].y / std::max(glm::dot(joints[j].end[1] - start, outward), 1e-9f));
    const auto tipped_over = [&](vec3 place, vec3 pivot, portable::SinCos turn) {
        const vec2 arm(glm::dot(place - pivot, outward), place.y - pivot.y);
        return place + outward * (arm.x * (turn.cos - 1) + arm.y * turn.sin) +
               up * (arm.y * (turn.cos - 1) - arm.x * turn.sin);
    };
    for (int k = 0; k < 2; ++k) {
        const float fallen = fallen_of(first)[k];
        const float progress = std::min(1.15f * fallen * fallen, 1.f);
        const vec3 pivot = skeleton.start(joints[first], k);
        const portable::SinCos now = portable::sin_cos(tipped * progress), at_last = portable::sin_cos(tipped);
        float drop = pivot.y;
        for (const int j : piece) drop = std::min(drop, tipped_over(joints[j].end[k], pivot, at_last).y);
        for (const int j : piece) joints[j].end[k] = tipped_over(joints[j].end[k], pivot, now) - up * (progress * drop);
        joints[first].sunk[k] = progress * drop / (pivot.y + 1e-20f);
    }
}

// Integrates the sway along one segment, with curvature = 0.0015 / (radius / tree height + 0.0009). Thick wood follows
// the slow wind mode, and thin wood the fast one.
Sway sway_after(Sway sway, const Subtree& subtree, vec2 per_height, float detuning) {
    for (int k = 0; k < 2; ++k) {
        const float slenderness = subtree.radius[k] * per_height[k];
        const float curvature = 0.0015f / (slenderness + 0.0009f);
        const float thinness = 1 - 2 * saturate(std::sqrt(slenderness * 50));
        const vec3 shares(std::max(-thinness, 0.f), 1 - std::abs(thinness), std::max(thinness, 0.f));
        sway.bend[k] += shares * (curvature * subtree.length[k] * per_height[k]);
        sway.offset[k] += sway.bend[k] * subtree.length[k];
    }
    sway.phase += detuning;
    return sway;
}

void add_sways(Skeleton& skeleton, const Plant& plant, vec2 per_height) {
    const Sway ground{.phase = uniform(plant.seed, PlantStream::sway_phase)};
    const float detuning = plant.segments_are_limbs() ? 0.06f : 0.016f;  // the most phase shift per segment, in turns
    skeleton.sways.reserve(skeleton.joints.size());
    for (const Joint& joint : skeleton.joints)
        skeleton.sways.push_back(sway_after(joint.parent < 0 ? ground : skeleton.sways[joint.parent],
                                            skeleton.subtrees[joint.segment], per_height,
                                            detuning * (static_cast<float>(joint.rank * 37 & 255) / 128 - 1)));
}

// Laplacian smoothing of the joints of thick wood. Its kinks would show as creases, where a real limb would have grown
// over them.
void smooth_thick_wood(Skeleton& skeleton, const Tree& tree) {
    std::vector<Joint>& joints = skeleton.joints;
    const auto stoutness = [&](const Joint& joint, int k) {
        return skeleton.subtrees[joint.segment].radius[k] / tree.length[joint.segment];
    };
    constexpr float slenderest = 0.12f;
    std::vector<int> thick, children;
    for (int j = 0; j < std::ssize(joints); ++j) {
        if (stoutness(joints[j], 1) > slenderest) thick.push_back(j);
        if (j > 0 && stoutness(joints[joints[j].parent], 1) > slenderest) children.push_back(j);
    }
    std::vector<vec4> onward(thick.empty() ? 0 : thick.back() + 1);  // the children's ends, weighted
    for (int pass = 0; pass < 4; ++pass) {
        const int k = pass % 2;
        for (const int j : thick) onward[j] = vec4(joints[j].end[k], 1) * 1e-6f;
        for (const int j : children) {
            const float standing = 1 - skeleton.subtrees[joints[j].segment].fallen[k], girth = stoutness(joints[j], k);
            onward[joints[j].parent] += vec4(joints[j].end[k], 1) * (girth * girth * standing);
        }
        for (const int j : thick) {
            const vec3 between = (skeleton.start(joints[j], k) + vec3(onward[j]) / onward[j].w) / 2.f;
            joints[j].end[k] =
                glm::mix(joints[j].end[k], between, 0.6f * smoothstep(slenderest, 0.7f, stoutness(joints[j], k)));
        }
    }
}

}  // namespace

Anchor Skeleton::anchor(const Joint& joint, float along) const {
    Anchor anchor;
    for (int k = 0; k < 2; ++k) anchor.ball[k] = vec4(glm::mix(start(joint, k), joint.end[k], along), 0);
    if (sways.empty()) return anchor;
    const Sway& to = sways[&joint - joints.data()];
    const Sway& from = joint.parent < 0 ? Sway{.phase = to.phase} : sways[joint.parent];
    const vec3 before = glm::mix(from.offset[0], to.offset[0], along);
    const vec3 after = glm::mix(from.offset[1], to.offset[1], along);
    for (int wind = 0; wind < 3; ++wind) anchor.sway[wind] = pack_sway(before[wind], after[wind]);
    anchor.phase = static_cast<std::uint16_t>(static_cast<int>(glm::mix(from.phase, to.phase, along) * 65536));
    return anchor;
}

Skeleton make_skeleton(const Plant& plant, const SceneState& state, float pixels_per_unit, const Culling& culling) {
    const Tree& tree = plant.tree;
    Skeleton skeleton{tree.foot, sum_subtrees(plant, state)};
    std::vector<Joint>& joints = skeleton.joints;
    joints.reserve(tree.count());
    const vec2 per_height = 1.f / glm::max(skeleton.subtrees[0].span(), tree.length[0] * 1e-3f);
    const bool bare = state.kinds[plant.kind].foliage.shape == Foliage::Shape::none;
    const bool solid = state.look.traits().solid;
    // Under the forks rule, a faint subtree can be merged at a larger size, since it has no visible shape. Shoots
    // cannot, because one straight stroke would not follow their curves.
    const bool merges_faint = plant.segments_are_limbs() && !solid;
    const Joint ground{.end = {tree.foot, tree.foot}, .all_in_view = culling.frustum == nullptr};
    std::vector<int> joint_of(tree.count(), -1);  // for the segments whose children may show
    std::vector<int> cut_off;                     // the joints at which pieces start
    for (int i = 0, count = tree.count(); i < count; ++i) {
        const int before = i == 0 ? -1 : joint_of[tree.parent[i]];
        const Subtree& subtree = skeleton.subtrees[i];
        if ((i > 0 && before < 0) || subtree.fallen[finished(state)] >= 1) continue;
        const Joint& parent = i == 0 ? ground : joints[before];
        const InView seen = parent.all_in_view ? InView::all : in_view(culling, parent.end[1], subtree);
        if (i > 0 && seen == InView::none) continue;

        Joint& joint = joints.emplace_back();
        joint.segment = i;
        joint.parent = before;
        joint.droop = parent.droop;
        joint.rank = tree.run[i] == 0 ? static_cast<std::uint8_t>(tree.key[i] >> 8) : parent.rank;
        joint.all_in_view = seen == InView::all;
        if (i > 0 && pixels_per_unit > 0 && subtree.main_child >= 0)
            joint.merged = parent.wood * merging(subtree, pixels_per_unit, merges_faint);
        joint.wood = parent.wood - joint.merged;
        if (joint.wood != vec2(0) || !bare) joint_of[i] = static_cast<int>(joints.size()) - 1;

        if (is_break(tree, i, subtree) && !plant.is_root()) {
            if (was_cut(tree, i))
                cut_off.push_back(static_cast<int>(joints.size()) - 1);
            else
                let_fall(joint, subtree, per_height);
        }
        for (int k = 0; k < 2; ++k) {
            const vec3 heading = k == 0 && !tree.heading_before.empty() ? tree.heading_before[i] : tree.heading[i];
            const bool falling = subtree.fallen[k] > 0;
            joint.end[k] = skeleton.start(joint, k) +
                           (falling ? unit_or(heading - up * joint.droop[k], heading) : heading) * subtree.length[k];
            if (falling && !plant.is_root()) joint.end[k].y = std::max(joint.end[k].y, std::min(0.f, tree.end[i].y));
        }
    }
    if (solid && !plant.segments_are_limbs()) smooth_thick_wood(skeleton, tree);
    for (const int first : cut_off) let_fall_whole(skeleton, first);
    if (state.wind.strength > 0 && !plant.is_root()) add_sways(skeleton, plant, per_height);
    return skeleton;
}

}  // namespace sapwood
