#pragma once

#include "scene/parameters/values.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"

// For tests of the living rule.
namespace sapwood::test {

inline Scene living(std::string_view preset, int seed, double years, const Words& assignments = {}) {
    Scene scene = scene_with(preset, assignments);
    scene.settings.seed = seed;
    scene.settings.steps = step_of_year(scene.settings, years);
    return scene;
}

inline Tree tree_of(const Scene& scene) { return grown(scene).plants[0].tree; }

inline void edit_in(Scene& scene, double year, std::string_view key, const Value& value) {
    add_edit(scene, {step_of_year(scene.settings, year), find_address(key), value});
}

int count_of(const Tree& tree, auto test) {
    int count = 0;
    for (int i = 0; i < tree.count(); ++i) count += static_cast<int>(test(i));
    return count;
}

}  // namespace sapwood::test
