#include "growth/shoots/balance.hpp"

namespace sapwood {
namespace {

// A tree with too little time or room for its reach is a smaller tree, and not a bare trunk.
void shrink_to_fit(Shoots& shoots) {
    const float whole = shoots.branches.reach;
    float& reach = shoots.branches.reach;
    if (shoots.lifespan > 0) reach = std::min(reach, 0.75f * static_cast<float>(shoots.lifespan));
    if (shoots.crown.height > 0) reach = std::min(reach, 2 * shoots.crown.height + 4);
    const float share = std::min(reach, shoots.crown.height > 0 ? shoots.crown.height : whole) / whole;
    for (int* height : {&shoots.trunk.clear, &shoots.trunk.fork_at})
        *height = static_cast<int>(std::ceil(static_cast<float>(*height) * share));
}

}  // namespace

Shoots balanced(Shoots shoots) {
    if (shoots.branches.reach == 0) return shoots;
    Shoots::Trunk& trunk = shoots.trunk;
    Branches& branches = shoots.branches;
    shrink_to_fit(shoots);
    const float bushy = ease(0.48f, 0.28f, shoots.dominance), led = ease(0.55f, 0.8f, shoots.dominance);
    const int lost = static_cast<int>(0.75f * bushy * static_cast<float>(trunk.clear));
    trunk.clear -= lost;
    branches.flat_top = glm::mix(branches.flat_top, 1.f, 0.6f * bushy);
    if (trunk.fork_at > 0) {
        branches.flat_top = glm::mix(branches.flat_top, -0.5f, led);
        branches.rise += 0.15f * led;
        trunk.fork_at = shoots.dominance > 0.6f ? 0 : std::max(1, trunk.fork_at - lost);
    }
    const float upright = 1 - 0.85f * ease(0.03f, 0.3f, shoots.sun_pull);
    branches.rise *= upright;
    trunk.upright *= glm::mix(1.f, upright, 0.5f);
    return shoots;
}

}  // namespace sapwood
