#include "growth/terms/vigour.hpp"

#include "base/thread_pool.hpp"
#include "growth/terms/shedding.hpp"

namespace sapwood {
namespace {

struct Flow {
    float gathered = 0;  // by the subtree's tips
    float claim = 0;     // its weight when the parent's vigour is divided
    float claims = 0;    // of all children together
};

void gather_at_tips(const Tree& tree, const ShadeGrid& shade, std::vector<Flow>& flows) {
    parallel_ranges(tree.count(), segments_per_task, [&](int first, int end) {
        for (; first < end; first += block_size) {
            Block tips;
            for (int i = first, last = std::min(first + block_size, end); i < last; ++i)
                tips.add_if(i, tree.size[i] == 1);
            const BlockValues light = shade.light(BlockPoints(tips, tree.end));
            for (int k = 0; k < tips.size(); ++k) flows[tips[k]].gathered = light[k];
        }
    });
}

// Sums light toward the root. True if any branch was shed.
bool sum_and_shed(Tree& tree, const Shoots& shoots, float bare_trunk, std::vector<Flow>& flows) {
    const std::array shares{shoots.dominance, 1 - shoots.dominance};  // of a main shoot, and of a side shoot
    // A table of shedding × upkeep(size) spares most segments the square roots. Larger ones are always tested in full.
    std::array<float, 64> enough{};
    for (int size = 1; size < 64; ++size)
        enough[size] = size < 63 ? shoots.shedding * upkeep(size) : std::numeric_limits<float>::max();
    bool any_shed = false;
    for (int i = tree.count() - 1; i > 0; --i) {
        const int parent = tree.parent[i];
        const bool is_side = tree.run[i] == 0;
        const float gathered = flows[i].gathered;
        float claim = gathered * shares[is_side];
        const bool is_dim = gathered < enough[std::min(tree.size[i], 63)];
        const bool past_grace = tree.age - tree.born[i] > grace_steps;
        const bool hungry = is_dim & past_grace;
        if (is_side & (hungry | (tree.order[i] == 1))) [[unlikely]] {
            if (tree.size[i] == 0) continue;
            const int height = tree.order[parent] == 0 ? tree.run[parent] : never;
            const bool carries_crown = height + 1 == shoots.trunk.fork_at;  // to shed these would kill the tree
            const bool is_low = height < shoots.trunk.clear && !carries_crown;
            const bool too_low = is_low && static_cast<float>(height) < bare_trunk;
            if (too_low || (!carries_crown && starves(tree, i, gathered, shoots.shedding))) {
                shed(tree, i);
                any_shed = true;
                continue;
            }
            constexpr float low_branch_claim = 0.3f;  // one that will be shed as the trunk clears stays small
            if (is_low) claim *= low_branch_claim;
        }
        flows[i].claim = claim;
        flows[parent].gathered += gathered;
        flows[parent].claims += claim;
    }
    return any_shed;
}

}  // namespace

std::vector<float> share_light(Tree& tree, const Shoots& shoots, const ShadeGrid& shade, float bare_trunk) {
    if (shoots.vigour == 0 && shoots.shedding == 0 && shoots.trunk.clear == 0) return {};
    const int count = tree.count();
    std::vector<Flow> flows(count);
    gather_at_tips(tree, shade, flows);
    if (sum_and_shed(tree, shoots, bare_trunk, flows)) spread_death(tree);
    if (shoots.vigour == 0) return {};

    std::vector<float> vigour(count);
    vigour[0] = shoots.vigour * flows[0].gathered;
    for (int i = 1; i < count; ++i) {
        const int parent = tree.parent[i];
        vigour[i] = vigour[parent] * (flows[i].claim / glm::max(flows[parent].claims, 1e-20f));
    }
    return vigour;
}

}  // namespace sapwood
