#include "growth/vigour.hpp"

namespace sapwood {
namespace {

constexpr int grace_steps = 12;  // a new branch has this long to find light

struct Flow {
    float gathered = 0;  // by the subtree's tips
    float claim = 0;     // on the parent's vigour
    float claims = 0;    // of all children together
};

bool starves(const Tree& tree, int i, float gathered, float shedding) {
    // Upkeep rises more slowly than size, or every great limb would starve in the end.
    const auto size = static_cast<float>(tree.size[i]);
    return tree.age - tree.born[i] > grace_steps && gathered < shedding * std::sqrt(size * std::sqrt(size));
}

}  // namespace

std::vector<float> share_light(Tree& tree, const Shoots& shoots, const ShadeGrid& shade, float bare_trunk) {
    if (shoots.vigour == 0 && shoots.shedding == 0 && shoots.trunk.clear == 0) return {};
    const int count = tree.count();
    std::vector<Flow> flows(count);
    bool any_shed = false;
    for (int i = count - 1; i >= 0; --i) {
        if (tree.size[i] == 0) continue;
        Flow& flow = flows[i];
        if (tree.size[i] == 1) flow.gathered = shade.light(tree.end[i]);
        if (i == 0) break;
        const int parent = tree.parent[i];
        flow.claim = flow.gathered * shoots.dominance;
        if (tree.run[i] == 0) {
            const int height = tree.order[parent] == 0 ? tree.run[parent] : Tree::never;
            const bool carries_crown = height + 1 == shoots.trunk.fork_at;  // to shed these would kill the tree
            const bool is_low = height < shoots.trunk.clear && !carries_crown;
            const bool too_low = is_low && static_cast<float>(height) < bare_trunk;
            if (too_low || (!carries_crown && starves(tree, i, flow.gathered, shoots.shedding))) {
                tree.died[i] = static_cast<std::uint16_t>(tree.age);
                any_shed = true;
                continue;
            }
            flow.claim = flow.gathered * (1 - shoots.dominance) * (is_low ? 0.3f : 1);
        }
        flows[parent].gathered += flow.gathered;
        flows[parent].claims += flow.claim;
    }
    if (any_shed) spread_death(tree);
    if (shoots.vigour == 0) return {};

    std::vector<float> vigour(count);
    vigour[0] = shoots.vigour * flows[0].gathered;
    for (int i = 1; i < count; ++i) {
        const int parent = tree.parent[i];
        vigour[i] = vigour[parent] * (flows[i].claim / std::max(flows[parent].claims, 1e-20f));
    }
    return vigour;
}

}  // namespace sapwood
