#include "scene/notices.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace sapwood {

std::string growth_notice(const Scene& scene, const Stand& stand) {
    std::vector<std::string> notes;
    if (!scene.why_released.empty()) notes.push_back(scene.why_released);
    if (stand.full)
        notes.push_back(fmt::format("growth stopped at step {}: more would pass limits.segments ({})", stand.step,
                                    scene.settings.segment_limit));
    if (!stand.missed_cuts.empty())
        notes.push_back(fmt::format("skipped {} of the cuts, the first at step {}: no such branch grew",
                                    stand.missed_cuts.size(), stand.missed_cuts.front().first));
    if (!stand.missed_ties.empty())
        notes.push_back(fmt::format("skipped {} of the ties, the first at step {}: no such limb grew",
                                    stand.missed_ties.size(), stand.missed_ties.front().first));
    if (const int end = last_step(scene); !scene.edits.empty() && scene.edits.back().step > end)
        notes.push_back(
            fmt::format("the edit at step {} does nothing: growth ends at step {}", scene.edits.back().step, end));
    if (scene.settings.kinds.size() > 1 && scene.settings.forest.trees == 1)
        notes.emplace_back("only one of the kinds grows, because forest.trees is 1");
    const auto is_blocked = [&](const Plant& plant) { return plant.tree.count() == 0 && plant.start <= stand.step; };
    if (const auto blocked = std::ranges::count_if(stand.plants, is_blocked); blocked > 0 && !stand.full)
        notes.push_back(
            fmt::format("an obstacle covers the foot of {}, so nothing grows there",
                        scene.settings.forest.trees == 1 ? "the tree" : fmt::format("{} of the trees", blocked)));
    const auto forks_in_vain = [](const Species& kind) {
        return grows_by_levels(kind.habit) && (kind.habit.shoots.shape.any() || !kind.habit.shoots.trunk.path.empty());
    };
    if (std::ranges::any_of(scene.settings.planted(), forks_in_vain))
        notes.emplace_back(
            "only shoots grow into a shape or along a path, and this tree grows by forks; try the preset 'word'");
    const auto is_stunted = [](const Plant& plant) {
        return plant.is_root() && plant.tree.count() > 0 && plant.tree.thickness[0] > plant.depth;
    };
    if (std::ranges::any_of(stand.plants, is_stunted))
        notes.emplace_back("roots.depth is less than the trunk is thick");
    const auto wears_images = [](const Species& kind) {
        return kind.appearance.foliage.image.bitmap() || kind.appearance.wood.image.bitmap();
    };
    if (!scene.settings.look.traits().lit && std::ranges::any_of(scene.settings.planted(), wears_images))
        notes.emplace_back("images of leaves and bark show in full only with look.style = natural");
    return fmt::format("{}", fmt::join(notes, "; "));
}

}  // namespace sapwood
