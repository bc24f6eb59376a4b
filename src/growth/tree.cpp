#include "growth/tree.hpp"

#include <utility>

namespace sapwood {
namespace {

void each_array(auto& tree, auto visit) {
    [&](auto&... arrays) { (visit(arrays), ...); }(tree.parent, tree.key, tree.heading, tree.end, tree.length,
                                                   tree.grown, tree.grown_before, tree.thickness, tree.thickness_before,
                                                   tree.size, tree.born, tree.died, tree.order, tree.run);
}

void recount(Tree& tree) {
    const int count = tree.count();
    for (int i = 0; i < count; ++i) tree.size[i] = tree.alive(i);
    for (int i = count - 1; i > 0; --i) tree.size[tree.parent[i]] += tree.size[i];
}

}  // namespace

void begin_step(Tree& tree) {
    ++tree.age;
    const int first = std::exchange(tree.first_growing, tree.count());
    std::copy(tree.grown.begin() + first, tree.grown.end(), tree.grown_before.begin() + first);
    std::copy(tree.thickness.begin(), tree.thickness.end(), tree.thickness_before.begin());
}

void sprout(Tree& tree, const std::vector<Bud>& buds) {
    int i = tree.count();
    const std::size_t count = i + buds.size();
    each_array(tree, [&](auto& array) {
        // Doubling would leave up to half of a huge tree's memory unused.
        if (count > array.capacity()) array.reserve(count + count / 3);
        array.resize(count);
    });
    for (const Bud& bud : buds) {
        tree.parent[i] = bud.parent;
        tree.key[i] = bud.key;
        tree.heading[i] = bud.heading;
        tree.end[i] = tree.start(i) + bud.heading * (bud.length * bud.grown);
        tree.length[i] = bud.length;
        tree.grown[i] = bud.grown;
        tree.thickness[i] = bud.thickness;
        tree.born[i] = static_cast<std::uint16_t>(tree.age);
        tree.died[i] = Tree::never;
        tree.order[i] = bud.order;
        tree.run[i] = bud.run;
        ++i;
    }
    recount(tree);
}

std::size_t bytes_held(const Tree& tree) {
    std::size_t bytes = 0;
    each_array(tree, [&](const auto& array) { bytes += array.capacity() * sizeof(array[0]); });
    return bytes;
}

}  // namespace sapwood
