#include "growth/shoots.hpp"

namespace sapwood {
namespace {

// Salts below 65536 are steps.
enum class Draw { next = 1 << 16, turn };

vec3 child_heading(vec3 heading, Key key, const Shoots& shoots, vec3 sun) {
    const vec3 left = left_of(heading);
    const float sideways = glm::dot(sun, left);
    const float to_sun = std::copysign(portable::angle(std::abs(sideways), glm::dot(sun, heading)), sideways);
    const float wander = shoots.wander * degree * uniform(key, Draw::turn, -1, 1);
    return glm::normalize(tilt(heading, left, shoots.sun_pull * to_sun + (1 - shoots.sun_pull) * wander));
}

}  // namespace

Bud first_shoot(const Shoots& shoots, Key seed) {
    return {.key = seed, .length = shoots.segment_length, .thickness = shoots.tip_width};
}

void bud_shoots(Tree& tree, const Shoots& shoots, const Surroundings& around, std::vector<Bud>& buds) {
    const StepDice dice(tree.age);
    for (int i = 0, count = tree.count(); i < count; ++i) {
        const bool tip = tree.size[i] == 1;
        if (!tip && dice.roll(tree.key[i]) * static_cast<float>(tree.size[i]) >= shoots.branch_chance) continue;
        const Key key = tip ? derive(tree.key[i], Draw::next) : derive(tree.key[i], -tree.age - 1);
        buds.push_back({.parent = i,
                        .key = key,
                        .heading = child_heading(tree.heading[i], key, shoots, around.sun),
                        .length = shoots.segment_length,
                        .thickness = shoots.tip_width});
    }
}

void thicken(Tree& tree, float tip_width) {
    for (int i = 0, count = tree.count(); i < count; ++i)
        tree.thickness[i] = std::max(tree.thickness[i], tip_width * std::sqrt(static_cast<float>(tree.size[i])));
}

}  // namespace sapwood
