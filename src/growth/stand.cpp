#include "growth/stand.hpp"

#include <numeric>

#include "base/thread_pool.hpp"
#include "growth/pipe_model.hpp"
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
    return habit;
}

// Largest first, so that no thread is left alone with a big tree at the end.
void each_plant(Stand& stand, const std::function<void(Plant&)>& work) {
    std::vector<int> order(stand.plants.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, std::greater(), [&](int i) { return stand.plants[i].tree.count(); });
    parallel_for(order.size(), [&](std::size_t i) { work(stand.plants[order[i]]); });
}

// All shoot trees share one grid, and so shade each other.
ShadeGrid cast_shade(Stand& stand, const Conditions& conditions, vec3 sun) {
    const float cell = shade_cell(conditions.kinds);
    if (cell == 0) return {};
    std::vector<std::vector<Caster>> casters(stand.plants.size());
    each_plant(stand, [&](Plant& plant) {
        if (plant.rule != Rule::shoots) return;
        casters[&plant - stand.plants.data()] = twig_casters(plant.tree, habit_of(plant, conditions).shoots);
    });
    return {casters, sun, cell, 0.93f};
}

std::vector<Neighbour> neighbours_in(Stand& stand) {
    if (stand.plants.size() == 1) return {};
    std::vector<Neighbour> neighbours(stand.plants.size());
    each_plant(stand, [&](Plant& plant) {
        neighbours[&plant - stand.plants.data()] = {plant.tree.foot, leaders_of(plant.tree)};
    });
    return neighbours;
}

void bud(Plant& plant, const Conditions& conditions, const Surroundings& around, int step) {
    const Habit habit = habit_of(plant, conditions);
    const bool forks = plant.rule == Rule::forks;
    plant.chances.clear();
    if (step == plant.start)
        plant.buds = {forks ? first_fork(habit.forks, plant.seed, plant.life) : first_shoot(habit.shoots, plant.seed)};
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

void take_step(Stand& stand, const Conditions& conditions) {
    const vec3 sun = growing_direction(conditions.sun);
    ShadeGrid shade = cast_shade(stand, conditions, shading_direction(conditions.sun));
    const std::vector<Neighbour> neighbours = neighbours_in(stand);
    each_plant(stand, [&](Plant& plant) { bud(plant, conditions, {sun, shade, neighbours}, stand.step); });
    keep_to_budget(stand, conditions.budget);
    each_plant(stand, [&](Plant& plant) { add_buds(plant, habit_of(plant, conditions)); });
    if (!conditions.traced) return;
    stand.history.push_back(census_of(stand));
    stand.shade = std::make_shared<const ShadeGrid>(std::move(shade));
}

}  // namespace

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
