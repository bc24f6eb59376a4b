#include "growth/terms/sag.hpp"

namespace sapwood {

// Each new layer of wood fixes a limb in its bent shape. So in each step a segment bends in proportion to the fraction
// of its thickness that is new, and old wood, which has thickened many times over, has bent the most.
void sag(Tree& tree, float strength, float clearance) {
    constexpr float radians_per_strength = 0.01f;  // for a level segment whose thickness is all new
    constexpr float hanging_stiffness = 1.5f;      // a limb bends no further once it points 42° down
    constexpr float most_drop = 0.5f;              // of its height, by one segment; so it comes to lie on the ground
    if (strength == 0) return;
    const float pliancy = radians_per_strength * strength;
    const float per_clearance = 1 / clearance;
    tree.heading_before = tree.heading;
    std::vector<vec2> turns(tree.count());  // about the x and z axes, in radians; small enough to be added
    for (int i = 1, count = tree.count(); i < count; ++i) {
        if (tree.order[i] == 0) continue;
        const vec3 heading = tree.heading[i], start = tree.end[tree.parent[i]];
        const float before = tree.thickness_before[i], gained = before > 0 ? 1 - before / tree.thickness[i] : 0;
        const float free = saturate(1 + hanging_stiffness * heading.y) * saturate(start.y * per_clearance - 0.5f);
        const vec2 turn = turns[i] = turns[tree.parent[i]] + vec2(heading.z, -heading.x) * (pliancy * gained * free);
        vec3 bent = heading + glm::cross(vec3(turn.x, 0, turn.y), heading);
        bent.y = std::max(bent.y, -most_drop * start.y / tree.length[i]);
        tree.heading[i] = unit_or(bent, heading);
        tree.end[i] = start + tree.heading[i] * (tree.length[i] * tree.grown[i]);
    }
}

}  // namespace sapwood
