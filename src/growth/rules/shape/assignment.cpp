#include "growth/rules/shape/assignment.hpp"

namespace sapwood {
namespace {

// Candidate parents for a new shoot: an even sample of the living segments, without twigs unless the tree is small.
std::vector<int> candidate_parents(const Tree& tree) {
    constexpr std::size_t most = 300;                         // every target is compared with each
    const int least = std::min(1 + tree.living() / 400, 40);  // segments carried
    std::vector<int> stout, bearers;
    for (int i = 0; i < tree.count(); ++i)
        if (tree.size[i] >= least) stout.push_back(i);
    for (std::size_t k = 0; k < stout.size(); k += 1 + stout.size() / most) bearers.push_back(stout[k]);
    return bearers;
}

// The candidate nearest to the target, with a bias toward those that point at it and those that lie below it.
int best_bearer(const Tree& tree, std::span<const int> bearers, vec3 target) {
    constexpr float ahead_discount = 0.45f, above_discount = 0.25f;  // on the distance
    int best = 0;
    float least = std::numeric_limits<float>::max();
    for (const int i : bearers) {
        const vec3 way = target - tree.end[i];
        const float cost = glm::length(way) - ahead_discount * glm::dot(way, tree.heading[i]) - above_discount * way.y;
        if (cost < least) best = i, least = cost;
    }
    return best;
}

}  // namespace

void assign_targets(Tree& tree, const Targets::Placement& placement, std::span<const Obstacle> obstacles) {
    TargetAssignment& assignment = tree.assignment;
    if (!assignment.targets || assignment.targets->placement != placement) {
        const auto targets = std::make_shared<const Targets>(spread_targets(placement));
        assignment = {targets, std::vector(targets->places.size(), -1), std::vector<bool>(targets->places.size())};
    }
    constexpr float clearance = 1.5f;  // twigs; no shoot would come nearer than this to an obstacle
    std::vector<int> bearers;
    for (std::size_t target = 0; target < assignment.holder.size(); ++target) {
        const vec3 place = assignment.targets->places[target];
        int& holder = assignment.holder[target];
        const bool held = holder >= 0 && holder < tree.count() && tree.alive(holder);
        if (held && assignment.reached[target]) continue;
        assignment.reached[target] = false;
        if (distance_to(obstacles, place) < clearance * assignment.targets->twig) {
            holder = -1;
        } else if (!held) {
            if (bearers.empty()) bearers = candidate_parents(tree);
            holder = best_bearer(tree, bearers, place);
            assignment.since = tree.age;
        }
    }
}

std::vector<bool> wood_with_targets(const Tree& tree) {
    std::vector<bool> serving(tree.count());
    serving[0] = true;
    for (int i : tree.assignment.holder)
        for (; i >= 0 && !serving[i]; i = tree.parent[i]) serving[i] = true;
    return serving;
}

}  // namespace sapwood
