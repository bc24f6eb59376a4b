#include "growth/roots.hpp"

#include <utility>

namespace sapwood {
namespace {

enum class StoneStream { size, depth, nearness, width, height };

// Ellipsoids spread evenly across the roots' width, and biased to the front so that the cutaway shows them. Lengths
// here are multiples of roots.depth.
Obstacles scatter_stones(const Plant& plant, const Habit& habit) {
    constexpr float golden_ratio = 0.618034f;  // a low-discrepancy sequence, even for any number of stones
    constexpr float smallest = 0.09f, largest = 0.2f;
    constexpr float widest = 0.85f, deepest = 0.85f, shallowest = 0.2f;
    constexpr float under_trunk = 0.25f, shallowest_under_trunk = 0.5f;  // the tap root needs room to start
    const Roots& roots = habit.roots;
    Obstacles stones;
    for (int number = 0; number < roots.stones; ++number) {
        const Key key = derive(derive(plant.seed, PlantStream::stones), number);
        const float side =
            2 * glm::fract(uniform(plant.seed, PlantStream::stones) + golden_ratio * static_cast<float>(number)) - 1;
        const float size =
            roots.depth * uniform(key, StoneStream::size, smallest, largest) * std::min(1.f, roots.spread);
        const vec3 place(widest * roots.spread * side,
                         -uniform(key, StoneStream::depth,
                                  std::abs(side) < under_trunk ? shallowest_under_trunk : shallowest, deepest),
                         is_flat(habit) ? 0 : roots.spread * uniform(key, StoneStream::nearness, -0.05f, 0.3f));
        const vec3 proportions(uniform(key, StoneStream::width, 1.1f, 1.6f), uniform(key, StoneStream::height, 0.8f, 1),
                               1.1f);
        stones.push_back({Obstacle::Shape::ball, plant.tree.foot + place * roots.depth, size * proportions});
    }
    return stones;
}

// Reach-rule parameters for a root system: a tap root, with whorls of laterals that shorten with depth.
Shoots root_shoots(const Shoots& crown, const Roots& roots, int time) {
    constexpr float most_segments = 50, fewest_segments = 36;  // along the longest root
    constexpr float spare_reach = 1.15f;                       // for their bends
    constexpr int least_time = 30;                             // steps, for roots that start late
    const float wide = std::max(roots.spread, 1.f), extent = roots.depth * wide;
    const float length = std::clamp(crown.segment_length, extent / most_segments, extent / fewest_segments);
    const float deep = roots.depth / length;  // segments
    // This makes a segment that goes down cost 1.1 × the spread, so that the roots are that much wider than deep. It
    // solves ReachNodes::segment_cost = 0.4 + 0.6 mix(1, 2.2, flat_top) = 1 + 0.72 flat_top.
    const float flat_top = (1.1f * wide - 1) / 0.72f;
    return {.segment_length = length,
            .branch_chance = crown.flat ? 0.6f : 0.68f,
            .wander = 14 + 0.6f * crown.wander,
            .sun_pull = 0.04f / (roots.spread * roots.spread),
            .flat = crown.flat,
            .lifespan = std::max(time, least_time),
            .branch_angle = 52,
            .trunk = {.wander = 0.7f,
                      .upright = 0.15f,
                      .fork_at = static_cast<int>(0.25f * deep) + 3,
                      .limbs = 2,
                      .whorl = 2,
                      .whorl_gap = 2,
                      .limb_reach = 1.1f * std::min(roots.spread, 1.f),
                      .limb_angle = std::min(45 + 20 * roots.spread, 85.f)},
            .branches = {.reach = spare_reach * deep * wide,
                         .twig = crown.flat ? 1.1f : 1.4f,
                         .kink = 0.14f,
                         .steady = 0.3f,
                         .shyness = 0.25f,
                         .flat_top = flat_top,
                         .outward = 0.05f}};
}

}  // namespace

Plant roots_for(const Plant& plant, int number, const Habit& habit, int step) {
    Plant roots{.seed = derive(plant.seed, PlantStream::roots),
                .kind = plant.kind,
                .scale = plant.scale,
                .start = step,
                .life = plant.life - (step - plant.start),
                .adult = plant.adult,
                .rule = plant.rule,
                .trunk = number,
                .delay = step - plant.start,
                .depth = habit.roots.depth,
                .stones = scatter_stones(plant, habit)};
    roots.tree.foot = plant.tree.foot;
    return roots;
}

Habit root_habit(const Habit& habit, const Plant& roots) {
    Habit below = habit;
    if (lives(habit)) below.rule = RuleName::shoots;
    below.shoots = root_shoots(habit.shoots, habit.roots, growing_time(habit.shoots) - roots.delay);
    constexpr float first_fork_depth = 0.26f;  // lengths with a ratio of 3/4 sum to four times this
    below.forks.trunk_length = first_fork_depth * habit.roots.depth;
    below.forks.min_length *= below.forks.trunk_length / habit.forks.trunk_length;
    return below;
}

void mirror_in_ground(Tree& tree) {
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
        constexpr float taper = 12;  // as shoots.twig_taper
        const auto fineness = [](float carried) { return carried / (carried + taper); };
        roots.thickness[i] = collar * std::sqrt(size / whole * (fineness(size) / fineness(whole)));
    }
}

void keep_buried(Plant& roots) {
    Tree& tree = roots.tree;
    for (int i = 1; i < tree.count(); ++i) {
        vec3& heading = tree.heading[i];
        // One segment may cover at most this fraction of its distance to the surface or to the floor.
        constexpr float most_share = 0.5f;
        const float down = tree.start(i).y, per_length = most_share / tree.length[i];
        const float dip = std::min(std::max(heading.y, -down * per_length), (roots.depth - down) * per_length);
        if (dip != heading.y)
            heading = unit_or(heading * vec3(1, 0, 1), left_of(up)) * std::sqrt(saturate(1 - dip * dip)) + up * dip;
        set_grown(tree, i, tree.grown[i]);
    }
}

}  // namespace sapwood
