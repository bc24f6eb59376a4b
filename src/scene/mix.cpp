#include "scene/mix.hpp"

#include "scene/files/presets.hpp"
#include "scene/files/scene_file.hpp"
#include "scene/parameters/values.hpp"
#include "scene/replay.hpp"

namespace sapwood {
namespace {

// How far a tree of this kind reaches from its foot, when it stands alone.
float size_of(const Species& kind, const Settings& settings) {
    Scene alone{settings};
    alone.settings.species = kind;
    alone.settings.kinds.clear();
    alone.settings.forest.trees = 1;
    alone.settings.segment_limit = 200'000;
    float size = 1e-3f;
    Replay replay;
    for (const vec3& end : replay.seek(alone, settings.steps).plants[0].tree.end)
        size = std::max(size, glm::length(end));
    return size;
}

// Multiplies a value, and clamps it to the parameter's range.
void scale(float& value, std::string_view key, float factor) {
    value = std::get<float>(nearest_value(*find_address(key).parameter, value * factor));
}

void resize(Habit& habit, float factor) {
    scale(habit.roots.depth, "roots.depth", factor);
    scale(habit.shoots.shape.size, "crown.size", factor);
    scale(habit.shoots.shape.lift, "crown.lift", factor);
    scale(habit.shoots.shape.shift, "crown.shift", factor);
    for (vec3& point : habit.shoots.trunk.path) point *= factor;
    if (!grows_by_levels(habit)) {
        scale(habit.shoots.segment_length, "shoots.segment_length", factor);
        return scale(habit.shoots.tip_width, "shoots.tip_width", factor);
    }
    Forks& forks = habit.forks;
    scale(forks.trunk_length, "forks.trunk_length", factor);
    scale(forks.min_length, "forks.min_length", factor);
    if (forks.widths == Forks::Widths::ratio) return;
    scale(forks.width, "forks.width",
          std::pow(factor, forks.widths == Forks::Widths::length ? 1 - forks.width_power : 1));
}

float cell_of(const Settings& settings) { return shade_cell(conditions_of(settings).kinds); }

// Rescales light.shade by (old cell / new cell)², because a larger cell of the shade grid collects the shade of more
// twigs. Without this, crowns become far too dense or too sparse.
void keep_shade(Species& kind, float old_cell, float new_cell) {
    if (old_cell > 0 && new_cell > 0 && !lives(kind.habit))
        scale(kind.habit.shoots.shade, "light.shade", old_cell * old_cell / (new_cell * new_cell));
}

// Raises `steps` to what a new kind needs. Existing fork trees get a `levels` limit, or they would gain levels.
void lengthen_life(Settings& settings, const Settings& needed) {
    if (needed.steps <= settings.steps) return;
    for (Species& kind : settings.kinds)
        if (grows_by_levels(kind.habit)) kind.habit.levels = life_of(kind.habit, std::max(settings.steps, 1));
    settings.steps = needed.steps;
    settings.speed = std::max(settings.speed, needed.speed);
}

}  // namespace

void add_kind(Scene& scene, std::string_view preset, std::string_view own_name) {
    Settings& settings = scene.settings;
    Species kind = kind_from_preset(preset);
    if (!any_lives(settings)) settings.steps_per_year = load_preset(preset).settings.steps_per_year;
    if (settings.kinds.empty())
        settings.kinds.emplace_back(settings.species).name = can_name_a_kind(own_name) ? own_name : "first kind";
    lengthen_life(settings, load_preset(preset).settings);
    // A tree of a similar size is taken to be in the same units, and keeps its size. Any other is rescaled.
    const float ratio = size_of(kind, settings) / size_of(settings.kinds[0], settings);
    if (ratio < 0.5f || ratio > 1.8f) resize(kind.habit, 0.9f / ratio);
    const float cell = cell_of(settings), own_cell = shade_cell({&kind.habit, 1});
    settings.kinds.push_back(kind);
    const float shared_cell = cell_of(settings);
    for (Species& each : settings.kinds)
        keep_shade(each, &each == &settings.kinds.back() ? own_cell : cell, shared_cell);
}

void remove_kind(Scene& scene, int kind) {
    const float cell = cell_of(scene.settings);
    scene.settings.kinds.erase(scene.settings.kinds.begin() + kind);
    for (Species& each : scene.settings.kinds) keep_shade(each, cell, cell_of(scene.settings));
    const auto renumber = [&](auto& list) {
        std::erase_if(list, [&](const auto& item) { return item.address.kind == kind; });
        for (auto& item : list) item.address.kind -= item.address.kind > kind;
    };
    renumber(scene.edits);
    renumber(scene.sweeps);
}

}  // namespace sapwood
