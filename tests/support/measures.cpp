#include "support/measures.hpp"

#include "scene/files/presets.hpp"

namespace sapwood::test {

std::vector<std::string> shoot_presets() {
    std::vector<std::string> names;
    for (const Preset& preset : presets())
        if (const Settings settings = load_preset(preset.name).settings;
            settings.forest.trees == 1 && !is_shaped(settings) && settings.species.habit.rule == RuleName::shoots)
            names.emplace_back(preset.name);
    return names;
}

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
