#include "growth/terms/cuts.hpp"

namespace sapwood {
namespace {

// The rules that hand out lengths regrow from the wood round the gap. `sizes` are from before the cut.
void note_gap(Tree& tree, int first, const std::vector<int>& sizes) {
    Box gap;
    gap.add(tree.start(first));
    for (int i = first; i < tree.count(); ++i)
        if (sizes[i] > 0 && !tree.alive(i)) gap.add(tree.end[i]);
    tree.pruned.add(gap);
    const float margin = 3 * tree.length[first];  // so that the wood beside the gap regrows too
    tree.wounds.push_back({.stump = tree.key[std::max(tree.parent[first], 0)],
                           .centre = (gap.low + gap.high) / 2.f,
                           .radius = glm::distance(gap.low, gap.high) / 2 + margin,
                           .age = tree.age});
}

// The living wood at whose end a cut was made, and the segment whose income and pipes were lost there.
struct Stump {
    int segment, lost;
};

// The income that was lost becomes a wound of all the wood below the cut. Callus thickens the wood just below it, so
// wood that is cut again and again swells into a knuckle.
void wound(Tree& tree, std::span<const Stump> stumps) {
    constexpr float callus_per_pipe = 1.2f;
    constexpr float callus_reach = 1.6f, waking_reach = 1.25f;  // segments; each falls by 1 / reach along a whole one
    struct Harm {
        float income = 0, near_income = 0, callus = 0;
    };
    std::vector<Harm> harms(tree.count());
    for (const Stump stump : stumps) {
        const Tissue& lost = tree.tissue[stump.lost];
        harms[stump.segment].income += lost.income;
        harms[stump.segment].near_income += lost.income;
        if (stump.segment != stump.lost && tree.run[stump.lost] == 0)
            harms[stump.segment].callus += callus_per_pipe * lost.most_tips;
        else if (tree.order[stump.segment] > 0)
            harms[stump.segment].callus += callus_per_pipe * (lost.most_tips - 1);
    }
    for (int i = tree.count() - 1; i >= 0; --i) {
        Tissue& tissue = tree.tissue[i];
        tissue.wound += harms[i].income;
        tissue.near_wound += harms[i].near_income;
        tissue.income = std::max(tissue.income - harms[i].income, 0.f);
        tissue.rings += harms[i].callus;
        if (i == 0) break;
        harms[tree.parent[i]].income += harms[i].income;
        harms[tree.parent[i]].near_income += harms[i].near_income * (1 - tree.grown[i] / waking_reach);
        harms[tree.parent[i]].callus += harms[i].callus * (1 - tree.grown[i] / callus_reach);
    }
}

bool holds(const Confines& confines, vec3 point) {
    return (!confines.above || point.y <= *confines.above) &&
           (!confines.outside || distance_to(*confines.outside, point) <= 0);
}

// The share of the way from a point inside to one outside at which the line leaves, by bisection.
float share_inside(const Confines& confines, vec3 inside, vec3 outside) {
    float low = 0, high = 1;
    for (int round = 0; round < 12; ++round)
        (holds(confines, glm::mix(inside, outside, (low + high) / 2)) ? low : high) = (low + high) / 2;
    return low;
}

// For each segment: whether it or its descendants end within the confines.
std::vector<bool> leading_inside(const Tree& tree, const Confines& confines) {
    std::vector<bool> leads(tree.count());
    for (int i = tree.count() - 1; i >= 0; --i) {
        leads[i] = leads[i] || (tree.alive(i) && holds(confines, tree.end[i]));
        if (i > 0 && leads[i]) leads[tree.parent[i]] = true;
    }
    return leads;
}

// Clippings are gone by the end of the step, so that a year's picture shows the tree after that year's cuts.
void take_away(Tree& tree, int i) {
    tree.died[i] = std::min(tree.died[i], static_cast<std::uint16_t>(tree.age));
    if (!tree.counts_years() || tree.tissue[i].falls < tree.age) return;
    tree.tissue[i].falls = static_cast<std::uint16_t>(std::max(tree.age - 1, 0));
    tree.tissue[i].falls_slowly = false;
}

}  // namespace

bool cut(Tree& tree, Key key) {
    const int first = find_living(tree, key);
    if (first <= 0) return false;
    const std::vector<int> sizes = tree.size;
    shed(tree, first);
    spread_death(tree);
    if (tree.counts_years())
        wound(tree, std::array{Stump{tree.parent[first], first}});
    else
        note_gap(tree, first, sizes);
    return true;
}

void clip(Tree& tree, const Confines& confines) {
    constexpr float shortest_stump = 0.02f;  // of a segment
    enum State : std::uint8_t { kept, shortened, lost };
    const std::vector<int> sizes = tree.size;
    const std::vector<bool> leads_inside = leading_inside(tree, confines);
    std::vector<State> states(tree.count());
    std::vector<Stump> stumps;
    for (int i = 0; i < tree.count(); ++i) {
        const vec3 start = tree.start(i);
        if (i > 0 && states[tree.parent[i]] != kept) {
            states[i] = lost;
            take_away(tree, i);
            continue;
        }
        if (holds(confines, tree.end[i])) continue;
        const bool leaves = holds(confines, start);
        if (!leaves && (leads_inside[i] || tree.order[i] == 0)) continue;
        const float grown = leaves ? tree.grown[i] * share_inside(confines, start, tree.end[i]) : 0;
        states[i] = i == 0 || (grown >= shortest_stump && tree.alive(i)) ? shortened : lost;
        if (tree.alive(i)) stumps.push_back({states[i] == lost ? tree.parent[i] : i, i});
        if (states[i] == lost) {
            take_away(tree, i);
            continue;
        }
        set_grown(tree, i, std::max(grown, std::min(shortest_stump, tree.grown[i])));
        if (!tree.counts_years()) continue;
        tree.tissue[i].finished = std::min<int>(tree.tissue[i].finished, tree.age);
        leave_stub(tree, i, i);
    }
    tree.first_growing = 0;
    spread_death(tree);
    if (stumps.empty()) return;
    if (tree.counts_years())
        wound(tree, stumps);
    else
        note_gap(tree, stumps.front().lost, sizes);
}

}  // namespace sapwood
