#include "model/levels.hpp"

namespace sapwood {

Levels::Levels(std::vector<PosedPlant> plants, const SceneState& state, std::optional<int> triangles,
               const Progress& progress) {
    const auto shared = std::make_shared<const std::vector<PosedPlant>>(std::move(plants));
    for (const MeshDetail detail : {MeshDetail::high, MeshDetail::medium, MeshDetail::low}) {
        int budget = budget_of({detail}, state.trees);
        if (triangles && models.empty()) budget = *triangles;
        if (!models.empty()) budget = std::min(budget, std::max(models.back().triangles() / 4, 100));
        const auto done = static_cast<double>(models.size());
        models.emplace_back(shared, state, ModelOptions{detail, budget},
                            stage_of(progress, 0.2 * done, 0.2 * (done + 1)));
    }
    const std::span trees = std::span(*shared).first(state.trees);  // roots come after them
    cards = crossed_cards_of(models[0], trees, stage_of(progress, 0.6, 1));
    for (const PosedPlant& tree : trees)
        std::ranges::copy(collision_capsules(tree, state.trees > 1 ? 2 : 6), std::back_inserter(capsules));
}

}  // namespace sapwood
