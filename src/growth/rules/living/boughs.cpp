// Stage 5: twigs shelter each other, and a shoot that leaves their shelter slows. That holds twice over: it gathers
// twigs into boughs, which are rounded masses with gaps between them, and it gathers the boughs into one crown.
#include "growth/rules/living/economy.hpp"

namespace sapwood::living {
namespace {

// An ellipsoid round some tips.
struct Shelter {
    // From 0 to 1, as a place goes from `inner` to `outer` radii from the centre.
    float exposure(vec3 place, float inner, float outer) const {
        const vec3 offset = (place - centre) * per_radius;
        const float squared = glm::dot(offset, offset);
        return squared < inner * inner ? 0 : smoothstep(inner, outer, std::sqrt(squared));
    }

    vec3 centre;
    vec3 per_radius;
};

// A shelter lies a little to the bright side of its tips, so it travels that way as they grow.
Shelter shelter_round(const Economy& economy, vec3 middle, vec3 radius) {
    const vec3 shift = economy.righting + economy.sunward + economy.step.around.daylight->gradient(middle);
    return {middle + radius * shift * vec3(1, 0, 1), 1.f / radius};
}

// Its area is in proportion to the tips, since they lie near its surface. Pads are flattened.
Shelter shelter_of_bough(const Economy& economy, const Account& bough) {
    constexpr float radius_per_root_of_tips = 0.5f, spare_tips = 10;  // the second lets a new shoot start
    constexpr float flattening_per_pad = 0.12f;
    const Shoots& shoots = economy.shoots;
    const float radius = radius_per_root_of_tips * shoots.segment_length * std::sqrt(bough.tips + spare_tips);
    return shelter_round(economy, bough.middle(), radius / vec3(1, 1 + flattening_per_pad * shoots.branches.pads, 1));
}

// It has the species' proportions, and its radius is the root mean square distance of the tips, so it only holds back
// the limbs that are ahead of the others.
Shelter shelter_of_crown(const Economy& economy) {
    constexpr float usual_aspect = 1.4f;  // width over depth, where sap travels as far outward as upward
    constexpr float lowering = 0.2f;      // radii; it makes a dome of a ball
    const Tree& tree = economy.tree;
    const Account& whole = economy.accounts[0];
    const vec3 middle = whole.middle(),
               squash(1, usual_aspect * std::sqrt(economy.life.spread / economy.life.height), 1);
    float squares = 0;
    for (int i = 0; i < tree.count(); ++i) {
        const vec3 offset = (tree.end[i] - middle) * squash;
        squares += economy.is_tip(i) ? economy.accounts[i].tips * glm::dot(offset, offset) : 0;
    }
    const vec3 radius = (std::sqrt(squares / whole.tips) + economy.shoots.segment_length) / squash;
    return shelter_round(economy, middle - vec3(0, lowering * radius.y, 0), radius);
}

}  // namespace

// A bough is the largest branch with no more tips than a fifth of life.vigour, so it divides when it has grown too
// large. Saplings, spires, a drawn trunk and the shoots from a wound are free, and a cut opens the crown until it has
// healed.
void seek_shelter(Economy& economy) {
    constexpr float tips_per_vigour = 0.19f, lost_outside_the_crown = 0.9f;
    const Tree& tree = economy.tree;
    if (economy.life.boughs * economy.domed == 0 || economy.accounts[0].tips == 0) return;
    const Shelter crown = shelter_of_crown(economy);
    constexpr float felt_per_wound = 20;
    const float income = economy.accounts[0].income,
                uncut = income / (income + felt_per_wound * tree.tissue[0].wound + 1e-9f);
    const float crown_loss = lost_outside_the_crown * economy.domed * uncut,
                bough_loss = economy.life.boughs * economy.domed * uncut;
    struct Bough {
        Shelter shelter;
        float room;  // for its own place in the crown
    };
    std::vector<Bough> boughs;
    for (int i = 1; i < tree.count(); ++i) {
        Account& own = economy.accounts[i];
        if (own.tips == 0) continue;
        own.bough = economy.accounts[tree.parent[i]].bough;
        if (own.bough < 0) {
            if (own.tips > tips_per_vigour * economy.life.vigour) continue;
            own.bough = static_cast<int>(boughs.size());
            boughs.push_back({shelter_of_bough(economy, own), 1 - crown_loss * crown.exposure(own.middle(), 1, 1.4f)});
        }
        if (economy.is_drawn(tree.order[i], tree.run[i])) continue;
        const Bough& bough = boughs[own.bough];
        const float in_bough = 1 - bough_loss * bough.shelter.exposure(tree.end[i], 0.7f, 1.35f);
        const float in_crown = 1 - crown_loss * crown.exposure(tree.end[i], 1.15f, 1.45f);
        own.room *= glm::mix(bough.room * in_bough * in_crown, 1.f, own.freed);
    }
}

}  // namespace sapwood::living
