#include "scene/scene.hpp"

#include "scene/errors.hpp"
#include "scene/limits.hpp"

namespace sapwood {
namespace {

void require_room(const Scene& scene) {
    if (std::ssize(scene.edits) + std::ssize(scene.cuts) >= limit::edits)
        refuse("a scene holds at most {} edits", limit::edits);
}

// The step at which maturity ends growth, if nothing else does first.
int maturity(const Scene& scene) {
    static const Address lifespan = find_address("shoots.lifespan");
    const auto end_of = [](std::int64_t steps) { return steps == 0 ? limit::steps : static_cast<int>(steps); };
    int step = end_of(scene.settings.species.habit.shoots.lifespan);
    for (const Edit& edit : scene.edits)
        if (edit.address == lifespan) step = std::max(edit.step + 1, end_of(std::get<std::int64_t>(edit.value)));
    for (const Cut& cut : scene.cuts) step = std::max(step, cut.step + healing_steps);
    return step;
}

}  // namespace

Conditions conditions_of(const Settings& settings) {
    return {.kinds = {settings.species.habit},
            .sun = settings.sun,
            .steps = settings.steps,
            .budget = settings.segment_limit};
}

Settings settings_at(const Scene& scene, int step) {
    Settings settings = scene.settings;
    for (const Edit& edit : scene.edits)
        if (edit.step <= step) set(settings, edit.address, edit.value);
    return settings;
}

void add_edit(Scene& scene, const Edit& edit) {
    std::erase_if(scene.edits, [&](const Edit& old) { return old.step == edit.step && old.address == edit.address; });
    require_room(scene);
    scene.edits.insert(std::ranges::upper_bound(scene.edits, edit.step, {}, &Edit::step), edit);
}

void add_cut(Scene& scene, Cut cut) {
    require_room(scene);
    // Trees that never mature gain 4 % a step, so they get only the time that the branch needs to fall.
    const int answer = scene.settings.species.habit.shoots.lifespan > 0 ? healing_steps : 5;
    scene.settings.steps = std::clamp(cut.step + answer, scene.settings.steps, limit::steps);
    scene.cuts.insert(std::ranges::upper_bound(scene.cuts, cut.step, {}, &Cut::step), cut);
}

void set_throughout(Scene& scene, Address address, const Value& value) {
    std::erase_if(scene.edits, [&](const Edit& edit) { return edit.address == address; });
    set(scene.settings, address, value);
}

int last_step(const Scene& scene) { return std::min(scene.settings.steps, maturity(scene)); }

}  // namespace sapwood
