#include "growth/stand.hpp"

#include "base/thread_pool.hpp"
#include "growth/pipe_model.hpp"
#include "growth/roots.hpp"
#include "growth/shoots/colonise.hpp"
#include "growth/shoots/reach.hpp"
#include "growth/shoots/sag.hpp"

namespace sapwood {
namespace {

Habit habit_of(const Plant& plant, const Conditions& conditions) {
    Habit habit = conditions.kinds[plant.kind];
    habit.shoots.segment_length *= plant.scale;
    habit.shoots.tip_width *= plant.scale;
    habit.shoots.shade *= plant.scale * plant.scale;
    habit.forks.trunk_length *= plant.scale;
    if (habit.forks.widths == Forks::Widths::levels_left || habit.forks.widths == Forks::Widths::pipe)
        habit.forks.width *= plant.scale;
    for (float* length :
         {&habit.shoots.shape.size, &habit.shoots.shape.lift, &habit.shoots.shape.shift, &habit.roots.depth})
        *length *= plant.scale;
    for (float* length : {&habit.shoots.shape.size, &habit.roots.depth})
        if (*length > 0) *length = std::max(*length, 1e-3f);  // the squares of less might be lost
    for (vec3& point : habit.shoots.trunk.path) point *= plant.scale;
    // A shape takes many short segments, and limbs as thick as that many would blot it out.
    if (habit.shoots.shape.any()) habit.shoots.pipe_exponent += habit.shoots.flat ? 1.2f : 0.25f;
    return habit;
}

// Largest first, so that no thread is left alone with a big tree at the end.
void each_plant(Stand& stand, bool roots, const std::function<void(Plant&)>& work) {
    std::vector<Plant*> order;
    for (Plant& plant : stand.plants)
        if (plant.is_root() == roots) order.push_back(&plant);
    std::ranges::sort(order, std::greater(), [](const Plant* plant) { return plant->tree.count(); });
    parallel_for(order.size(), [&](std::size_t i) { work(*order[i]); });
}

void each_tree(Stand& stand, const std::function<void(Plant&)>& work) { each_plant(stand, false, work); }
void each_root(Stand& stand, const std::function<void(Plant&)>& work) { each_plant(stand, true, work); }

// All shoot trees share one grid, and so shade each other.
ShadeGrid cast_shade(Stand& stand, const Conditions& conditions, vec3 sun) {
    const float cell = shade_cell(conditions.kinds);
    if (cell == 0) return {};
    std::vector<std::vector<Caster>> casters(stand.plants.size());
    each_tree(stand, [&](Plant& plant) {
        if (plant.rule != Rule::shoots) return;
        casters[&plant - stand.plants.data()] = twig_casters(plant.tree, habit_of(plant, conditions).shoots);
    });
    return {casters, sun, cell, 0.93f};
}

std::vector<Neighbour> neighbours_in(Stand& stand) {
    if (stand.plants.size() == 1 || stand.plants[1].is_root()) return {};
    std::vector<Neighbour> neighbours(stand.plants.size());
    each_tree(stand, [&](Plant& plant) {
        neighbours[&plant - stand.plants.data()] = {plant.tree.foot, leaders_of(plant.tree)};
    });
    return neighbours;
}

void bud(Plant& plant, const Habit& habit, const Conditions& conditions, const Surroundings& around, int step) {
    const bool forks = plant.rule == Rule::forks;
    plant.chances.clear();
    // A seed under an obstacle waits until that is moved.
    const bool due = step == plant.start || (step > plant.start && plant.tree.count() == 0 && !plant.is_root());
    if (due && distance_to(around.obstacles, plant.tree.foot) > 0) {
        plant.start = step;
        plant.buds = {forks ? first_fork(habit.forks, plant.seed, plant.life) : first_shoot(habit.shoots, plant.seed)};
    }
    if (plant.tree.count() == 0) return;
    begin_step(plant.tree);
    if (plant.tree.age > plant.life) return;
    if (forks)
        bud_forks(plant.tree, habit.forks, plant.life, conditions.budget, plant.buds);
    else
        bud_shoots(plant.tree, habit.shoots, around, plant.buds, conditions.traced ? &plant.chances : nullptr);
}

// Shoots fill the budget exactly. Forks give up the whole level, because part of one would be lopsided.
void keep_to_budget(Stand& stand, int budget) {
    auto room = static_cast<std::size_t>(std::max(0, budget - living_segments(stand)));
    std::size_t wanted = 0;
    for (const Plant& plant : stand.plants) wanted += plant.buds.size();
    stand.full = wanted > room;
    if (!stand.full) return;
    for (Plant& plant : stand.plants) {
        if (plant.rule == Rule::forks && plant.tree.count() > 0) plant.buds = std::vector<Bud>();
        plant.buds.resize(std::min(plant.buds.size(), room));
        room -= plant.buds.size();
    }
}

void add_buds(Plant& plant, const Habit& habit) {
    if (plant.buds.empty()) return;
    sprout(plant.tree, plant.buds);
    plant.buds.clear();
    if (plant.rule == Rule::shoots) {
        thicken(plant.tree, habit.shoots.tip_width, habit.shoots.pipe_exponent, habit.shoots.twig_taper);
        return sag(plant.tree, habit.shoots);
    }
    if (habit.forks.widths == Forks::Widths::pipe) thicken(plant.tree, habit.forks.width, 2);
    plant.buds.shrink_to_fit();  // the next level will not fit in it anyway
}

void start_roots(Stand& stand, const Conditions& conditions) {
    if (std::ranges::none_of(conditions.kinds, [](const Habit& kind) { return kind.roots.depth > 0; })) return;
    std::vector<bool> rooted(stand.plants.size());
    for (const Plant& plant : stand.plants)
        if (plant.is_root()) rooted[plant.trunk] = true;
    for (int number = 0; number < conditions.forest.trees; ++number) {
        const Plant& plant = stand.plants[number];
        const bool stands = plant.tree.count() > 0 || !plant.buds.empty();
        if (!rooted[number] && stands && conditions.kinds[plant.kind].roots.depth > 0)
            stand.plants.push_back(roots_for(stand, number, habit_of(plant, conditions)));
    }
}

// Roots whose depth has been steered back to 0 stay as they are.
void bud_roots(Plant& roots, const Conditions& conditions, int step) {
    const Habit habit = habit_of(roots, conditions);
    if (habit.roots.depth == 0) return begin_step(roots.tree);
    roots.depth = std::max(roots.depth, habit.roots.depth);
    const ShadeGrid dark;
    Obstacles obstacles = obstacles_below(roots, conditions.obstacles);
    obstacles.push_back(floor_of(roots));
    turn_over(roots.tree);
    bud(roots, root_habit(habit, roots), conditions, {.sun = up, .shade = dark, .obstacles = obstacles}, step);
    turn_over(roots.tree);
}

void add_root_buds(Plant& roots, const Tree& trunk, const Conditions& conditions) {
    turn_over(roots.tree);
    if (!roots.buds.empty()) sprout(roots.tree, roots.buds);
    roots.buds.clear();
    const float collar = trunk.count() > 0 ? trunk.thickness[0] : 0;
    thicken_to(roots.tree, collar);
    // Under shallow roots, a thick trunk would otherwise be pinched by the stones that it grows over.
    std::erase_if(roots.stones, [&](const Obstacle& stone) { return distance_to(stone, trunk.foot) < 0.6f * collar; });
    keep_buried(roots);
    keep_out(roots.tree, obstacles_below(roots, conditions.obstacles));
    turn_over(roots.tree);
}

void take_step(Stand& stand, const Conditions& conditions) {
    ShadeGrid shade = cast_shade(stand, conditions, shading_direction(conditions.sun));
    shade.add(conditions.obstacles, direction(conditions.sun));
    const std::vector<Neighbour> neighbours = neighbours_in(stand);
    const Surroundings around{growing_direction(conditions.sun), shade, neighbours, conditions.obstacles};
    each_tree(stand, [&](Plant& plant) { bud(plant, habit_of(plant, conditions), conditions, around, stand.step); });
    start_roots(stand, conditions);
    each_root(stand, [&](Plant& roots) { bud_roots(roots, conditions, stand.step); });
    keep_to_budget(stand, conditions.budget);
    each_tree(stand, [&](Plant& plant) {
        add_buds(plant, habit_of(plant, conditions));
        keep_out(plant.tree, conditions.obstacles);
    });
    each_root(stand, [&](Plant& roots) { add_root_buds(roots, stand.plants[roots.trunk].tree, conditions); });
    if (!conditions.traced) return;
    stand.history.push_back(census_of(stand));
    stand.shade = std::make_shared<const ShadeGrid>(std::move(shade));
}

}  // namespace

float stature_of(const Habit& habit) {
    return habit.rule == Rule::forks ? 3 * habit.forks.trunk_length : stature_of(habit.shoots);
}

float shade_cell(std::span<const Habit> kinds) {
    float lengths = 0, casting = 0;
    for (const Habit& kind : kinds) {
        if (kind.rule != Rule::shoots || kind.shoots.shade == 0) continue;
        lengths += kind.shoots.segment_length;
        ++casting;
    }
    return casting == 0 ? 0 : 2 * lengths / casting;
}

Stand plant_stand(std::int64_t seed, const Conditions& conditions) {
    Stand stand{.plants = lay_out(seed, conditions)};
    take_step(stand, conditions);
    return stand;
}

void grow(Stand& stand, const Conditions& conditions) {
    ++stand.step;
    take_step(stand, conditions);
}

bool cut(Stand& stand, Key key) {
    if (std::ranges::any_of(stand.plants, [&](Plant& plant) { return cut(plant.tree, key); })) return true;
    stand.missed_cuts.emplace_back(stand.step, key);
    return false;
}

Census census_of(const Stand& stand) {
    Census census{.segments = living_segments(stand)};
    for (const Plant& plant : stand.plants) census.tips += static_cast<int>(std::ranges::count(plant.tree.size, 1));
    return census;
}

int living_segments(const Stand& stand) {
    int count = 0;
    for (const Plant& plant : stand.plants) count += plant.tree.living();
    return count;
}

std::size_t bytes_held(const Plant& plant) { return bytes_held(plant.tree) + plant.buds.capacity() * sizeof(Bud); }

}  // namespace sapwood
