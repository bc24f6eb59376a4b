#include "growth/shoots/claims.hpp"

namespace sapwood {
namespace {

// Wood from which a new shoot may start: an even sample of the living, and no twigs unless there is little else.
std::vector<int> bearers_in(const Tree& tree) {
    constexpr std::size_t most = 300;
    const int least = std::min(1 + tree.living() / 400, 40);
    std::vector<int> stout, bearers;
    for (int i = 0; i < tree.count(); ++i)
        if (tree.size[i] >= least) stout.push_back(i);
    for (std::size_t k = 0; k < stout.size(); k += 1 + stout.size() / most) bearers.push_back(stout[k]);
    return bearers;
}

// A shoot would rather go on than turn back, and start low than hang down.
int best_bearer(const Tree& tree, std::span<const int> bearers, vec3 target) {
    int best = 0;
    float least = std::numeric_limits<float>::max();
    for (const int i : bearers) {
        const vec3 way = target - tree.end[i];
        const float cost = glm::length(way) - 0.45f * glm::dot(way, tree.heading[i]) - 0.25f * way.y;
        if (cost < least) best = i, least = cost;
    }
    return best;
}

}  // namespace

void settle_claims(Tree& tree, const Targets::Plan& plan, std::span<const Obstacle> obstacles) {
    Claims& claims = tree.claims;
    if (!claims.targets || claims.targets->plan != plan) {
        const auto targets = std::make_shared<const Targets>(spread_targets(plan));
        claims = {targets, std::vector(targets->places.size(), -1), std::vector<bool>(targets->places.size())};
    }
    std::vector<int> bearers;
    for (std::size_t target = 0; target < claims.holder.size(); ++target) {
        const vec3 place = claims.targets->places[target];
        int& holder = claims.holder[target];
        const bool held = holder >= 0 && holder < tree.count() && tree.alive(holder);
        if (held && claims.reached[target]) continue;
        claims.reached[target] = false;
        if (distance_to(obstacles, place) < 1.5f * claims.targets->twig) {
            holder = -1;
        } else if (!held) {
            if (bearers.empty()) bearers = bearers_in(tree);
            holder = best_bearer(tree, bearers, place);
            claims.since = tree.age;
        }
    }
}

std::vector<bool> serving_wood(const Tree& tree) {
    std::vector<bool> serving(tree.count());
    serving[0] = true;
    for (int i : tree.claims.holder)
        for (; i >= 0 && !serving[i]; i = tree.parent[i]) serving[i] = true;
    return serving;
}

}  // namespace sapwood
