#include "support/proportions.hpp"

#include <array>
#include <cmath>

namespace sapwood::test {
namespace {

float quantile(std::vector<float> values, float share) {
    const auto nth = values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<float>(values.size() - 1));
    std::ranges::nth_element(values, nth);
    return *nth;
}

// The slope of the logarithm of the number of branches against their Strahler order, by least squares.
float bifurcation_ratio(const Tree& tree) {
    std::vector<int> order(tree.count()), equals(tree.count());
    for (int i = tree.count() - 1; i >= 0; --i) {
        if (!tree.alive(i)) continue;
        order[i] = order[i] == 0 ? 1 : order[i] + (equals[i] > 1);
        if (i == 0) break;
        const int parent = tree.parent[i];
        equals[parent] = order[i] > order[parent] ? 1 : equals[parent] + (order[i] == order[parent]);
        order[parent] = std::max(order[parent], order[i]);
    }
    std::vector<double> branches(order[0] + 1);
    for (int i = 0; i < tree.count(); ++i)
        if (tree.alive(i) && (i == 0 || order[tree.parent[i]] != order[i])) ++branches[order[i]];
    const double middle = (order[0] + 1) / 2.;
    double covariance = 0, variance = 1e-9;
    for (int k = 1; k <= order[0]; ++k) {
        covariance += (k - middle) * std::log(branches[k]);
        variance += (k - middle) * (k - middle);
    }
    return static_cast<float>(std::exp(-covariance / variance));
}

}  // namespace

Proportions proportions_of(const Tree& tree) {
    constexpr float breast_height = 1.3f;
    Proportions found;
    std::array<std::vector<float>, 3> tips;
    for (int i = 0; i < tree.count(); ++i) {
        if (!tree.alive(i)) continue;
        found.height = std::max(found.height, tree.end[i].y);
        found.length += tree.length[i] * tree.grown[i];
        if (tree.start(i).y < breast_height && tree.end[i].y >= breast_height)
            found.diameter = std::max(found.diameter, tree.thickness[i]);
        if (tree.size[i] > 1) continue;
        found.centre += tree.end[i];
        for (int axis = 0; axis < 3; ++axis) tips[axis].push_back(tree.end[i][axis]);
    }
    found.tips = static_cast<int>(tips[0].size());
    if (found.tips == 0) return found;
    found.centre /= static_cast<float>(found.tips);
    for (const int axis : {0, 2}) found.width += (quantile(tips[axis], 0.995f) - quantile(tips[axis], 0.005f)) / 2;
    found.crown_base = quantile(tips[1], 0.02f);
    found.bifurcation = bifurcation_ratio(tree);
    return found;
}

}  // namespace sapwood::test
