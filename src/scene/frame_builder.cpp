#include "scene/frame_builder.hpp"

#include <fmt/ranges.h>

#include "plant/images.hpp"
#include "scene/day.hpp"
#include "view/explain/explain.hpp"

namespace sapwood {

float fall_steps(const Settings& settings) { return std::clamp<float>(1.4f * settings.speed, 1, Tree::longest_fall); }

bool moves_when_grown(const Settings& settings) {
    return (settings.wind.strength > 0 && !settings.explain.shown) || settings.camera.turntable != 0;
}

Staging staging_of(const Scene& scene, const Stand& stand, const Shot& shot) {
    const Settings settings = settings_at(scene, stand.step);
    const int end = stand.full ? stand.step : last_step(scene);
    Staging staging{settings};
    follow_the_hour(staging);
    if (settings.explain.shown) staging.wind.strength = 0;  // the overlay is of the tree at rest
    for (const Species& kind : settings.planted()) {
        staging.kinds.push_back(with_images(kind.appearance));
        staging.soil_depth = std::max(staging.soil_depth, kind.habit.roots.depth);
    }
    for (const Plant& plant : stand.plants) {
        staging.spread = std::max(staging.spread, glm::length(plant.tree.foot));
        staging.obstacles.insert(staging.obstacles.end(), plant.stones.begin(), plant.stones.end());
        staging.soil_depth = std::max(staging.soil_depth, plant.depth);
        if (plant.is_root()) staging.rooted.push_back(plant.tree.foot);
    }
    staging.trees = settings.forest.trees;
    staging.seed = derive(static_cast<Key>(settings.seed), -1);
    staging.life = end > 0 ? saturate(static_cast<float>(shot.age / end)) : 1;
    staging.steps_left = end - stand.step;
    staging.fall_steps = fall_steps(settings);
    staging.fraction = saturate(static_cast<float>(shot.age - (stand.step - 1)));
    staging.clock = shot.clock;
    staging.cleared = shot.cleared;
    return staging;
}

Shot FrameBuilder::final_shot(const Scene& scene, const CancelCheck& cancelled, float size) {
    const Stand& stand = grow(scene, last_step(scene), cancelled);
    const double age = stand.step, clock = age / scene.settings.speed;
    return {age, clock, frame_stand(stand, staging_of(scene, stand, {age, clock}), scene.settings.camera, size)};
}

Frame FrameBuilder::shoot(const Scene& scene, const Shot& shot, const CancelCheck& cancelled) {
    const Stand& stand = grow(scene, shot.age, cancelled);
    return frame(scene, stand, staging_of(scene, stand, shot), shot.framing);
}

Frame FrameBuilder::frame(const Scene& scene, const Stand& stand, const Staging& staging, const Framing& framing,
                          std::optional<vec2> size, std::optional<Area> subject) {
    const Settings& settings = scene.settings;
    const vec2 pixels = size.value_or(settings.picture_size);
    const View view = make_view(settings.camera, framing, staging, pixels, subject.value_or(Area{.size = pixels}));
    Frame frame{view, staging, geometry_.get(stand, replay_.revision(), staging, view, settings.camera.turntable != 0)};
    if (settings.explain.shown) {
        const Conditions last_grown_in = conditions_of(settings_at(scene, stand.step - 1));
        frame.overlay =
            std::make_shared<Overlay>(explain({settings.explain.topic, stand, last_grown_in, staging, view}));
    }
    return frame;
}

std::string growth_notice(const Scene& scene, const Stand& stand) {
    std::vector<std::string> notes;
    if (stand.full)
        notes.push_back(fmt::format("growth stopped at step {}: more would pass limits.segments ({})", stand.step,
                                    scene.settings.segment_limit));
    if (!stand.missed_cuts.empty())
        notes.push_back(fmt::format("skipped {} of the cuts, the first at step {}: no such branch grew",
                                    stand.missed_cuts.size(), stand.missed_cuts.front().first));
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
        return kind.habit.rule == Rule::forks &&
               (kind.habit.shoots.shape.any() || !kind.habit.shoots.trunk.path.empty());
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
    if (scene.settings.look.style != Style::natural && std::ranges::any_of(scene.settings.planted(), wears_images))
        notes.emplace_back("images of leaves and bark show in full only with look.style = natural");
    return fmt::format("{}", fmt::join(notes, "; "));
}

}  // namespace sapwood
