#include "scene/scene.hpp"

#include "scene/errors.hpp"
#include "scene/limits.hpp"

namespace sapwood {

Settings settings_at(const Scene& scene, int step) {
    Settings settings = scene.settings;
    for (const Edit& edit : scene.edits)
        if (edit.step <= step) set(settings, edit.address, edit.value);
    return settings;
}

void add_edit(Scene& scene, const Edit& edit) {
    std::erase_if(scene.edits, [&](const Edit& old) { return old.step == edit.step && old.address == edit.address; });
    if (std::ssize(scene.edits) >= limit::edits) refuse("a scene holds at most {} edits", limit::edits);
    scene.edits.insert(std::ranges::upper_bound(scene.edits, edit.step, {}, &Edit::step), edit);
}

void set_throughout(Scene& scene, Address address, const Value& value) {
    std::erase_if(scene.edits, [&](const Edit& edit) { return edit.address == address; });
    set(scene.settings, address, value);
}

int last_step(const Scene& scene) { return scene.settings.steps; }

}  // namespace sapwood
