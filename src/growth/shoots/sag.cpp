#include "growth/shoots/sag.hpp"

namespace sapwood {

// New wood is laid over the bent limb and holds it there. So a segment gives by the share of its thickness that is new,
// and old wood, which has thickened many times over, has bent the most.
void sag(Tree& tree, const Shoots& shoots) {
    if (shoots.branches.sag == 0 || shoots.shape.any()) return;
    const float pliancy = 0.01f * shoots.branches.sag;
    const float per_clearance = 1 / (shoots.segment_length * (2 + 0.6f * static_cast<float>(shoots.trunk.clear)));
    tree.heading_before = tree.heading;
    std::vector<vec2> turns(tree.count());  // about the x and z axes, in radians; small enough to be added
    for (int i = 1, count = tree.count(); i < count; ++i) {
        if (tree.order[i] == 0) continue;
        const vec3 heading = tree.heading[i], start = tree.end[tree.parent[i]];
        const float before = tree.thickness_before[i], gained = before > 0 ? 1 - before / tree.thickness[i] : 0;
        const float free = saturate(1 + 1.5f * heading.y) * saturate(start.y * per_clearance - 0.5f);
        const vec2 turn = turns[i] = turns[tree.parent[i]] + vec2(heading.z, -heading.x) * (pliancy * gained * free);
        vec3 bent = heading + glm::cross(vec3(turn.x, 0, turn.y), heading);
        bent.y = std::max(bent.y, -0.5f * start.y / tree.length[i]);  // it comes to lie on the ground
        tree.heading[i] = unit_or(bent, heading);
        tree.end[i] = start + tree.heading[i] * (tree.length[i] * tree.grown[i]);
    }
}

}  // namespace sapwood
