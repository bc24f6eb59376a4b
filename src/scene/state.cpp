#include "scene/state.hpp"

#include "plant/images.hpp"
#include "scene/day.hpp"

namespace sapwood {

float fall_steps(const Settings& settings) { return std::clamp<float>(1.4f * settings.speed, 1, Tree::longest_fall); }

bool moves_when_grown(const Settings& settings) {
    return (settings.wind.strength > 0 && !settings.explain.shown) || settings.camera.turntable != 0;
}

SceneState state_at(const Scene& scene, const Stand& stand, const Shot& shot) {
    const Settings settings = settings_at(scene, stand.step);
    const int end = stand.full ? stand.step : last_step(scene);
    SceneState state{settings};
    follow_the_hour(state);
    if (settings.explain.shown) state.wind.strength = 0;  // the overlay is of the tree at rest
    for (const Species& kind : settings.planted()) {
        state.kinds.push_back(with_images(kind.appearance));
        state.kinds.back().foliage.fine_sprays = lives(kind.habit) && !kind.habit.shoots.shape.any();
        state.soil_depth = std::max(state.soil_depth, kind.habit.roots.depth);
    }
    for (const Plant& plant : stand.plants) {
        state.spread = std::max(state.spread, glm::length(plant.tree.foot));
        state.obstacles.insert(state.obstacles.end(), plant.stones.begin(), plant.stones.end());
        state.soil_depth = std::max(state.soil_depth, plant.depth);
        if (plant.is_root()) state.rooted_positions.push_back(plant.tree.foot);
    }
    state.trees = settings.forest.trees;
    state.seed = derive(static_cast<Key>(settings.seed), -1);
    state.life = end > 0 ? saturate(static_cast<float>(shot.age / end)) : 1;
    state.steps_left = end - stand.step;
    state.endless = all_live(settings);
    state.fall_steps = fall_steps(settings);
    state.fraction = saturate(static_cast<float>(shot.age - (stand.step - 1)));
    state.clock = shot.clock;
    state.cleared = shot.cleared;
    return state;
}

}  // namespace sapwood
