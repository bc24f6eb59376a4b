#include "growth/terms/shedding.hpp"

namespace sapwood {

void shed_outgrown(Tree& tree, float share) {
    constexpr int stride = 4;                 // each step looks at a quarter of the segments, which saves time
    constexpr float steps_per_reach = 1.8f;   // about how long a shoot takes to grow a segment
    constexpr float least_threshold = 0.15f;  // each branch's threshold is `share` × a random factor from this to 1
    if (share == 0) return;
    bool any_shed = false;
    for (int i = 1 + tree.age % stride; i < tree.count(); i += stride) {
        const auto size = static_cast<float>(tree.size[i]);
        const float least = share * static_cast<float>(tree.size[tree.parent[i]]);
        if (size >= least || size == 0 || tree.run[i] > 0) continue;
        const float steps_to_grow = 2 * grace_steps + steps_per_reach * tree.reach_of(i);
        if (static_cast<float>(tree.age - tree.born[i]) < steps_to_grow ||
            size >= least * uniform(tree.key[i], SheddingStream::outgrown, least_threshold, 1))
            continue;
        shed(tree, i);
        any_shed = true;
    }
    if (any_shed) spread_death(tree);
}

}  // namespace sapwood
