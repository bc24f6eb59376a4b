#include "growth/roots.hpp"

#include <utility>

namespace sapwood {
namespace {

enum class Draw { roots = 1 << 23, stones };

// They lie about where roots will come, clear of the collar and the surface.
Obstacles scatter_stones(const Plant& plant, const Habit& habit) {
    const Roots& roots = habit.roots;
    const bool flat = habit.rule == Rule::shoots ? habit.shoots.flat : habit.forks.flat;
    Obstacles stones;
    for (int number = 0; number < roots.stones; ++number) {
        const Key key = derive(derive(plant.seed, Draw::stones), number);
        const float side =
            2 * glm::fract(uniform(plant.seed, Draw::stones) + 0.618034f * static_cast<float>(number)) - 1;
        const float size = roots.depth * uniform(key, 0, 0.09f, 0.2f) * std::min(1.f, roots.spread);
        const vec3 place(0.85f * roots.spread * side, -uniform(key, 1, std::abs(side) < 0.25f ? 0.5f : 0.2f, 0.85f),
                         flat ? 0 : roots.spread * uniform(key, 2, -0.05f, 0.3f));
        stones.push_back({Obstacle::Shape::ball, plant.tree.foot + place * roots.depth,
                          size * vec3(uniform(key, 3, 1.1f, 1.6f), uniform(key, 4, 0.8f, 1), 1.1f)});
    }
    return stones;
}

// A tap root, with rings of laterals that shorten on the way down.
Shoots root_shoots(const Shoots& crown, const Roots& roots, int time) {
    const float extent = roots.depth * std::max(roots.spread, 1.f);
    const float length = std::clamp(crown.segment_length, extent / 50, extent / 36);
    const float deep = roots.depth / length;
    // Going down uses up more reach than going sideways, by about the spread; see Reach::segment_cost.
    const float wide = std::max(roots.spread, 1.f), flat_top = (1.1f * wide - 1) / 0.72f;
    return {.segment_length = length,
            .branch_chance = crown.flat ? 0.6f : 0.68f,
            .wander = 14 + 0.6f * crown.wander,
            .sun_pull = 0.04f / (roots.spread * roots.spread),
            .flat = crown.flat,
            .lifespan = std::max(time, 30),
            .branch_angle = 52,
            .trunk = {.wander = 0.7f,
                      .upright = 0.15f,
                      .fork_at = static_cast<int>(0.25f * deep) + 3,
                      .limbs = 2,
                      .whorl = 2,
                      .whorl_gap = 2,
                      .limb_reach = 1.1f * std::min(roots.spread, 1.f),
                      .limb_angle = std::min(45 + 20 * roots.spread, 85.f)},
            .branches = {.reach = 1.15f * deep * wide,
                         .twig = crown.flat ? 1.1f : 1.4f,
                         .kink = 0.14f,
                         .steady = 0.3f,
                         .shyness = 0.25f,
                         .flat_top = flat_top,
                         .outward = 0.05f}};
}

}  // namespace

Plant roots_for(const Stand& stand, int number, const Habit& habit) {
    const Plant& plant = stand.plants[number];
    Plant roots{.seed = derive(plant.seed, Draw::roots),
                .kind = plant.kind,
                .scale = plant.scale,
                .start = stand.step,
                .rule = plant.rule,
                .life = plant.life - (stand.step - plant.start),
                .trunk = number,
                .delay = stand.step - plant.start,
                .depth = habit.roots.depth,
                .stones = scatter_stones(plant, habit)};
    roots.tree.foot = plant.tree.foot;
    return roots;
}

Habit root_habit(const Habit& habit, const Plant& roots) {
    Habit below = habit;
    below.shoots = root_shoots(habit.shoots, habit.roots, growing_time(habit.shoots) - roots.delay);
    below.forks.trunk_length = 0.26f * habit.roots.depth;
    below.forks.min_length *= below.forks.trunk_length / habit.forks.trunk_length;
    return below;
}

void turn_over(Tree& tree) {
    for (auto* vectors : {&tree.heading, &tree.heading_before, &tree.end})
        for (vec3& vector : *vectors) vector.y = -vector.y;
    for (Stub& stub : tree.stubs) stub.heading.y = -stub.heading.y;
    for (Wound& wound : tree.wounds) wound.centre.y = -wound.centre.y;
    tree.pruned.low.y = -std::exchange(tree.pruned.high.y, -tree.pruned.low.y);
}

Obstacles obstacles_below(const Plant& roots, std::span<const Obstacle> obstacles) {
    Obstacles below = roots.stones;
    for (const Obstacle& obstacle : obstacles)
        if (obstacle.centre.y < obstacle.size.y / 2) below.push_back(obstacle);
    for (Obstacle& obstacle : below) obstacle.centre.y = -obstacle.centre.y;
    return below;
}

Obstacle floor_of(const Plant& roots) {
    return {Obstacle::Shape::box, roots.tree.foot + up * (2 * roots.depth), vec3(100, 2, 100) * roots.depth};
}

void thicken_to(Tree& roots, float collar) {
    const auto whole = static_cast<float>(roots.living());
    for (int i = 0; i < roots.count(); ++i) {
        if (!roots.alive(i)) continue;
        const auto size = static_cast<float>(roots.size[i]);
        const auto fineness = [](float carried) { return carried / (carried + 12); };  // as twig_taper
        roots.thickness[i] = collar * std::sqrt(size / whole * (fineness(size) / fineness(whole)));
    }
}

void keep_buried(Plant& roots) {
    Tree& tree = roots.tree;
    for (int i = 1; i < tree.count(); ++i) {
        vec3& heading = tree.heading[i];
        const float down = tree.start(i).y, per_length = 0.5f / tree.length[i];
        const float dip = std::min(std::max(heading.y, -down * per_length), (roots.depth - down) * per_length);
        if (dip != heading.y)
            heading = unit_or(heading * vec3(1, 0, 1), left_of(up)) * std::sqrt(saturate(1 - dip * dip)) + up * dip;
        set_grown(tree, i, tree.grown[i]);
    }
}

}  // namespace sapwood
