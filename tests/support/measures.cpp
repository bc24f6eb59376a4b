#include "support/measures.hpp"

#include "scene/files/presets.hpp"

namespace sapwood::test {

namespace {

std::vector<std::string> free_trees(RuleName rule, Edition edition) {
    std::vector<std::string> names;
    for (const Preset& preset : presets()) {
        const Scene scene = load_preset(preset.name);
        const bool is_tended = !scene.cuts.empty() || preset.name == "veteran";
        if (is_tended || scene.lesson || scene.settings.forest.trees > 1 || is_shaped(scene.settings)) continue;
        const bool differs = edition == Edition::released && any_lives(scene.settings);
        if (load_preset(preset.name, edition).settings.species.habit.rule == rule)
            names.push_back((differs ? "released/" : "") + std::string(preset.name));
    }
    return names;
}

}  // namespace

std::vector<std::string> shoot_presets() { return free_trees(RuleName::shoots, Edition::released); }
std::vector<std::string> living_presets() { return free_trees(RuleName::living, Edition::current); }

std::vector<std::string> species_presets() {
    std::vector<std::string> names = shoot_presets();
    std::erase(names, "classic");
    return names;
}

vec3 crown_centre(const Tree& tree) {
    vec3 sum(0);
    for (int i = 0; i < tree.count(); ++i)
        if (tree.alive(i)) sum += tree.end[i];
    return sum / static_cast<float>(tree.living());
}

float height_of(const Tree& tree) {
    float height = 0;
    for (int i = 0; i < tree.count(); ++i)
        if (tree.alive(i)) height = std::max(height, tree.end[i].y);
    return height;
}

float spread_of(const Tree& tree) {
    const vec3 centre = crown_centre(tree);
    float sum = 0;
    for (int i = 0; i < tree.count(); ++i) {
        const vec3 offset = (tree.end[i] - centre) * vec3(1, 0, 1);
        if (tree.alive(i)) sum += glm::dot(offset, offset);
    }
    return 2 * std::sqrt(sum / static_cast<float>(tree.living()));
}

float tortuosity_of(const Tree& tree) {
    std::vector<float> along(tree.count());
    vec2 sum(0);
    for (int i = 0; i < tree.count(); ++i) {
        along[i] = (i == 0 ? 0 : along[tree.parent[i]]) + tree.length[i] * tree.grown[i];
        if (tree.size[i] == 1) sum += vec2(along[i], glm::distance(tree.end[i], tree.foot));
    }
    return sum.x / sum.y;
}

}  // namespace sapwood::test
