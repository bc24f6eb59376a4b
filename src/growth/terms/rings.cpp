#include "growth/terms/rings.hpp"

namespace sapwood {

void note_rings(Tree& tree, bool of_all_wood) {
    if (!tree.counts_years() || tree.age / tree.steps_per_year <= std::ssize(tree.years_past)) return;
    tree.years_past.emplace_back(tree.thickness.begin(), tree.thickness.begin() + (of_all_wood ? tree.count() : 1));
}

std::vector<float> rings_of(const Tree& tree, int i) {
    std::vector<float> radii;
    for (const std::vector<float>& year : tree.years_past)
        if (i < std::ssize(year)) radii.push_back(year[i] / 2);
    if (radii.empty() || tree.age % tree.steps_per_year != 0) radii.push_back(tree.thickness[i] / 2);
    return radii;
}

std::vector<float> rings_of(const Tree& tree, const Stub& stub) {
    const int first = std::max(stub.born - 1, 0) / tree.steps_per_year, end = stub.age / tree.steps_per_year;
    const auto section = [&](int year) { return year < 0 ? 0 : tree.years_past[year][0] * tree.years_past[year][0]; };
    if (end <= first) return {1};
    const float gained = section(end - 1) - section(first - 1);
    std::vector<float> shares;
    for (int year = first; year < end; ++year)
        shares.push_back(gained > 0 ? std::sqrt(saturate((section(year) - section(first - 1)) / gained)) : 1);
    return shares;
}

}  // namespace sapwood
