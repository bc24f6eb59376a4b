#include "plant/foliage/boughs.hpp"

namespace sapwood {

Boughs::Boughs(const Tree& tree, std::span<const Subtree> subtrees) : tree_(tree) {
    if (tree.reach.empty() && !tree.counts_years()) return;
    bough_of_.assign(tree.count(), -1);
    const auto reach_of = [&](int i) {
        return tree.counts_years() ? subtrees[i].span()[1] / tree.length[0] : tree.reach[i];
    };
    const float reach = 0.18f * reach_of(0);  // a bough starts where less than this is left
    radius_ = 0.45f * reach * tree.length[0];
    for (int i = 1; i < tree.count(); ++i) {
        int& bough = bough_of_[i] = bough_of_[tree.parent[i]];
        if (bough < 0 && reach_of(i) < reach) {
            bough = static_cast<int>(sums_.size());
            sums_.emplace_back(0);
        }
        if (bough >= 0) sums_[bough] += vec4(tree.end[i], 1);
    }
}

Openness Boughs::shade(int segment, Openness open) const {
    if (bough_of_.empty() || bough_of_[segment] < 0) return open;
    const vec4 sum = sums_[bough_of_[segment]];
    vec3 offset = (tree_.end[segment] - vec3(sum) / sum.w) / radius_;
    offset /= std::max(1.f, glm::length(offset));
    return {0.8f * open.outward + 0.9f * offset, saturate(open.sky * (0.75f + offset.y))};
}

}  // namespace sapwood
