#include "model/posed_plants.hpp"

#include "base/thread_pool.hpp"

namespace sapwood {

SceneState at_rest(const SceneState& state) {
    SceneState resting = as_solid(state);
    resting.wind.strength = 0;
    resting.endless = false;
    resting.steps_left = 0;
    resting.fraction = 1;
    return resting;
}

PosedPlant pose_one(const Stand& stand, std::size_t number, const SceneState& state) {
    SceneState breezy = state;
    breezy.wind.strength = 1;  // sway weights are computed only when there is wind
    const Plant& plant = stand.plants[number];
    return pose_plant(build_plant(plant, breezy, {.for_mesh = true}), plant, state.kinds[plant.kind].wood,
                      animate(state), number);
}

std::vector<PosedPlant> pose_plants(const Stand& stand, const SceneState& state, const CancelCheck& cancelled) {
    std::vector<PosedPlant> plants(stand.plants.size());
    parallel_for(plants.size(), [&](std::size_t i) {
        stop_if(cancelled);
        plants[i] = pose_one(stand, i, state);
    });
    return plants;
}

Box bounds_of(std::span<const PosedPlant> plants) {
    Box box;
    for (const PosedPlant& plant : plants)
        for (const Limb& limb : plant.limbs)
            for (const LimbNode& node : limb.nodes)
                if (limb.weight > 0) box.add({node.place - node.size, node.place + node.size});
    if (box.empty()) refuse("no tree has started to grow yet, so there is no model to write");
    return box;
}

}  // namespace sapwood
