#include "model/leaves.hpp"

#include "model/posed_plants.hpp"

namespace sapwood {

void each_leaf(const Stand& stand, std::size_t plant, const SceneState& state,
               const std::function<void(const PlacedLeaf&)>& visit) {
    using Kind = PlacedLeaf::Kind;
    const Plant& planted = stand.plants[plant];
    if (planted.is_root() || state.kinds[planted.kind].foliage.shape == Foliage::Shape::none) return;
    const PosedPlant posed = pose_one(stand, plant, state);
    for (const Card& card : posed.cards)
        if (card.layer != bare_layer && planted.tree.stands(card.bearer))
            visit({card.layer == blossom_layer ? Kind::blossom : Kind::leaves, card.bearer, card.place, card.axis,
                   card.facing(), card.size});
    for (const Spike& spike : posed.spikes)
        if (planted.tree.stands(spike.bearer) && spike.size > 0)
            visit({Kind::spike, spike.bearer, spike.place, spike.direction,
                   glm::cross(spike.direction, left_of(spike.direction)), spike.size});
}

}  // namespace sapwood
