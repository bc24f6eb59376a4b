#include "growth/terms/ties.hpp"

namespace sapwood {
namespace {

// `v` under the shortest rotation that takes one unit vector to another, as two reflections.
vec3 carried_along(vec3 v, vec3 from, vec3 to) {
    const auto reflected = [](vec3 w, vec3 normal) { return w - normal * (2 * glm::dot(w, normal)); };
    const vec3 between = from + to;
    return reflected(reflected(v, glm::length(between) > 1e-3f ? glm::normalize(between) : left_of(from)), to);
}

}  // namespace

void tie(Tree& tree, int first, vec3 direction) {
    constexpr float straightening = 0.6f;  // of the axis, which keeps the rest of its crookedness
    tree.ties.push_back(direction);
    const auto number = static_cast<std::uint16_t>(tree.ties.size());
    int tip = first;
    tree.tissue[first].tie = number;
    tree.tissue[first].per_potential = 0;
    for (int i = first + 1; i < tree.count(); ++i)
        if (tree.parent[i] == tip && tree.alive(i) && tree.order[i] == tree.order[tip])
            tree.tissue[tip = i].tie = number;

    const vec3 chord = unit_or(tree.end[tip] - tree.start(first), tree.heading[first]);
    if (tree.heading_before.empty()) tree.heading_before = tree.heading;
    std::vector<bool> moves(tree.count());
    for (int i = first; i < tree.count(); ++i) {
        moves[i] = i == first || moves[tree.parent[i]];
        if (!moves[i]) continue;
        vec3 heading = carried_along(tree.heading[i], chord, direction);
        if (tree.tissue[i].tie == number) heading = glm::mix(heading, direction, straightening);
        if (tree.hangs(i)) heading = tree.heading[i];
        heading = unit_or(heading, direction);
        // Wood that meets the ground lies along it.
        if (const float steepest = -0.5f * tree.start(i).y / tree.length[i]; heading.y < steepest) {
            const float sine = std::min(steepest, 1.f);
            heading = unit_or(heading * vec3(1, 0, 1), {1, 0, 0}) * std::sqrt(1 - sine * sine) + up * sine;
        }
        tree.heading[i] = heading;
        set_grown(tree, i, tree.grown[i]);
    }
}

float misfit_for_tie(const Tree& tree, int first, vec3 place, vec3 direction) {
    if (!tree.alive(first) || tree.is_tied(first) || tree.order[first] != 1 || tree.order[tree.parent[first]] != 0)
        return std::numeric_limits<float>::infinity();
    const float stunted = tree.tissue[first].per_potential > 0 ? 4 : 0;  // it is no limb of a whorl or a fork
    return glm::distance(tree.start(first), place) / tree.length[first] + stunted -
           glm::dot(tree.heading[first], direction);
}

}  // namespace sapwood
