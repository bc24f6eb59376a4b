#include "growth/tree/tree.hpp"

#include <utility>

namespace sapwood {
namespace {

void each_array(auto& tree, auto visit) {
    [&](auto&... arrays) { (visit(arrays), ...); }(tree.parent, tree.key, tree.heading, tree.end, tree.length,
                                                   tree.grown, tree.grown_before, tree.thickness, tree.thickness_before,
                                                   tree.size, tree.born, tree.died, tree.order, tree.run);
    if (!tree.reach.empty()) visit(tree.reach), visit(tree.shoot_random);
    if (tree.counts_years()) visit(tree.tissue);
}

bool has_gone(const Tree& tree, int i) {
    return tree.falls_at(i) + (tree.falls_slowly(i) ? Tree::longest_fall : 1) < tree.age;
}

// Removes the dead wood that has had time to fall.
void remove_fallen_wood(Tree& tree) {
    std::vector<int> kept(tree.count()), new_index(tree.count());
    int count = 0;
    for (int i = 0; i < tree.count(); ++i) {
        new_index[i] = count;
        kept[count] = i;
        count += static_cast<int>(!has_gone(tree, i));
    }
    kept.resize(count);
    std::erase_if(tree.stubs, [&](const Stub& stub) { return has_gone(tree, stub.segment); });
    for (Stub& stub : tree.stubs) stub.segment = new_index[stub.segment];
    for (int& holder : tree.assignment.holder)
        holder = holder >= 0 && holder < tree.count() && tree.alive(holder) ? new_index[holder] : -1;
    each_array(tree, [&](auto& array) {
        for (std::size_t i = 0; i < kept.size(); ++i) array[i] = array[kept[i]];
        array.resize(kept.size());
    });
    for (std::vector<float>& year : tree.years_past) {
        const auto then = std::ranges::lower_bound(kept, std::ssize(year)) - kept.begin();
        for (int i = 0; i < then; ++i) year[i] = year[kept[i]];
        year.resize(then);
        if (2 * year.size() < year.capacity()) year.shrink_to_fit();
    }
    for (int i = 1; i < tree.count(); ++i) tree.parent[i] = new_index[tree.parent[i]];
    tree.first_growing = tree.count();
}

}  // namespace

void recount(Tree& tree) {
    const int count = tree.count();
    for (int i = 0; i < count; ++i) tree.size[i] = tree.alive(i);
    for (int i = count - 1; i > 0; --i) tree.size[tree.parent[i]] += tree.size[i];
}

void begin_step(Tree& tree) {
    ++tree.age;
    tree.heading_before.clear();
    const int first = std::exchange(tree.first_growing, tree.count());
    std::copy(tree.grown.begin() + first, tree.grown.end(), tree.grown_before.begin() + first);
    std::copy(tree.thickness.begin(), tree.thickness.end(), tree.thickness_before.begin());
    // Removal moves every array, so fallen wood is collected in batches. A living tree loses much more of it.
    const int removal_interval = tree.counts_years() ? 2 * tree.steps_per_year : 12;
    if (tree.age % removal_interval == 0 && tree.living() < tree.count()) remove_fallen_wood(tree);
}

void sprout(Tree& tree, const std::vector<Bud>& buds) {
    int i = tree.count();
    const std::size_t count = i + buds.size();
    const bool reaching = i == 0 ? buds[0].reach > 0 : !tree.reach.empty();
    if (reaching) tree.reach.resize(count);
    each_array(tree, [&](auto& array) {
        // Doubling would leave up to half of a huge tree's memory unused. Small trees grow their capacity eightfold,
        // because threads that allocate at every step contend for the heap's lock.
        if (count > array.capacity())
            array.reserve(count + std::max(count / 3, std::min<std::size_t>(7 * count, 4096)));
        array.resize(count);
    });
    for (const Bud& bud : buds) {
        tree.parent[i] = bud.parent;
        tree.key[i] = bud.key;
        tree.heading[i] = bud.heading;
        if (!tree.heading_before.empty()) tree.heading_before.push_back(bud.heading);
        tree.end[i] = tree.start(i) + bud.heading * (bud.length * bud.grown);
        tree.length[i] = bud.length;
        tree.grown[i] = bud.grown;
        tree.thickness[i] = bud.thickness;
        tree.born[i] = static_cast<std::uint16_t>(tree.age);
        tree.died[i] = never;
        tree.order[i] = bud.order;
        tree.run[i] = bud.run;
        if (reaching) tree.reach[i] = bud.reach, tree.shoot_random[i] = bud.shoot_random;
        if (tree.counts_years() && i > 0)
            tree.tissue[i] = {.light = tree.tissue[bud.parent].light,
                              .path = bud.path,
                              .buds = uniform(bud.key, LivingStream::first_bud),
                              .per_potential = bud.per_potential,
                              .hang = bud.hang,
                              .tie = bud.tie,
                              .from_wound = bud.from_wound};
        ++i;
    }
    recount(tree);
}

void set_grown(Tree& tree, int i, float grown) {
    tree.grown[i] = grown;
    tree.end[i] = tree.start(i) + tree.heading[i] * (tree.length[i] * grown);
}

int find_living(const Tree& tree, Key key) {
    for (int i = 0, count = tree.count(); i < count; ++i)
        if (tree.key[i] == key && tree.alive(i)) return i;
    return -1;
}

void leave_stub(Tree& tree, int bearer, int lost) {
    constexpr int least_limb = 12;  // segments
    if (tree.size[lost] < least_limb) return;
    tree.stubs.push_back(
        {bearer, tree.heading[lost], tree.thickness[lost], tree.age, tree.counts_years(), tree.born[lost]});
}

void shed(Tree& tree, int i) {
    tree.died[i] = static_cast<std::uint16_t>(tree.age);
    if (tree.counts_years()) tree.tissue[i].falls = tree.died[i], tree.tissue[i].falls_slowly = true;
    leave_stub(tree, tree.parent[i], i);
}

void spread_death(Tree& tree) {
    // Few segments have just died, so this branch predicts well, and iterations rarely depend on each other's stores.
    for (int i = 1, count = tree.count(); i < count; ++i)
        if (const std::uint16_t died = tree.died[tree.parent[i]]; died < tree.died[i]) tree.died[i] = died;
    for (std::size_t i = 1; i < tree.tissue.size(); ++i) {
        const Tissue& bearer = tree.tissue[tree.parent[i]];
        if (Tissue& own = tree.tissue[i]; bearer.falls < own.falls)
            own.falls = bearer.falls, own.falls_slowly = bearer.falls_slowly;
    }
    recount(tree);
}

std::size_t bytes_held(const Tree& tree) {
    std::size_t bytes = 0;
    each_array(tree, [&](const auto& array) { bytes += array.capacity() * sizeof(array[0]); });
    for (const std::vector<float>& year : tree.years_past) bytes += year.capacity() * sizeof(float);
    return bytes;
}

}  // namespace sapwood
