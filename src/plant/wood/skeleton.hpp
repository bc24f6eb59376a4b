#pragma once

#include "plant/geometry.hpp"
#include "plant/wood/subtree.hpp"

namespace sapwood {

// Where a segment ends at each keyframe, and how much of it to draw.
struct Joint {
    int segment = 0;
    int parent = -1;  // among the joints
    Keyframes<vec3> end{};
    vec2 sunk{0};              // where a dead branch has broken off: the fraction of its height that it has fallen
    vec2 droop{0};             // subtracted from its heading's y as it falls
    vec2 wood{1};              // scales its own radius; falls to 0 as it is merged
    vec2 merged{0};            // the weight of the single stroke that replaces its subtree
    std::uint8_t rank = 0;     // random, and the same along a shoot
    bool all_in_view = false;  // its subtree needs no more frustum tests
};

// A joint's response to the slow, medium and fast wind modes (x, y and z). `bend` is curvature integrated from the base
// and `offset` is bend integrated again, so the tips move most.
struct Sway {
    Keyframes<vec3> bend{}, offset{};
    float phase = 0;  // turns
};

// A tree at rest. A living segment starts exactly at its parent's end.
struct Skeleton {
    vec3 foot{0};
    std::vector<Subtree> subtrees;  // of every segment
    std::vector<Joint> joints;      // of the segments that may be visible, parents first
    std::vector<Sway> sways;        // parallel to `joints`; empty in still air

    vec3 start(const Joint& joint, int keyframe) const {
        const vec3 fork = joint.parent < 0 ? foot : joints[joint.parent].end[keyframe];
        return {fork.x, fork.y * (1 - joint.sunk[keyframe]), fork.z};
    }

    // The point that is a share of the way along a joint's segment, with no radius.
    Anchor anchor(const Joint& joint, float along) const;
};

// Leaves out subtrees that cannot reach into the frustum, if there is one.
struct Culling {
    const Frustum* frustum = nullptr;
    float girths = 0;  // how far bark and spikes reach, in radii
    float margin = 0;  // how far leaves and wind reach
};

// Subtrees of a few pixels are merged, unless `pixels_per_unit` is 0.
Skeleton make_skeleton(const Plant& plant, const SceneState& state, float pixels_per_unit, const Culling& culling);

}  // namespace sapwood
