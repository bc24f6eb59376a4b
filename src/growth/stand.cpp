#include "growth/stand.hpp"

#include "base/thread_pool.hpp"
#include "growth/choose_rule.hpp"
#include "growth/roots.hpp"
#include "growth/terms/rings.hpp"
#include "growth/terms/ties.hpp"

namespace sapwood {
namespace {

Habit habit_of(const Plant& plant, const Conditions& conditions) {
    Habit habit = scaled(conditions.kinds[plant.kind], plant.scale);
    if (!lives(habit)) return habit;
    // The terms and rules that a living tree borrows, for a word, a drawn trunk or roots, need a lifespan, and a trunk
    // that divides only after its line has ended.
    if (habit.shoots.lifespan == 0) habit.shoots.lifespan = plant.adult;
    if (const int drawn = segments_on_path(habit.shoots); habit.shoots.trunk.fork_at > 0)
        habit.shoots.trunk.fork_at = std::max(habit.shoots.trunk.fork_at, drawn + 1);
    habit.shoots.flat = false;
    return coarsened(habit, plant.tree.coarseness);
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

// All trees share one grid, and so shade each other. Fork trees cast no shade.
ShadeGrid cast_shade(Stand& stand, const Conditions& conditions, vec3 sun) {
    const float cell = shade_cell(conditions.kinds);
    if (cell == 0) return {};
    std::vector<std::vector<Occluder>> twigs(stand.plants.size());
    each_tree(stand, [&](Plant& plant) {
        twigs[&plant - stand.plants.data()] = twig_occluders(plant.tree, twig_shade(habit_of(plant, conditions)));
    });
    constexpr float kept_per_layer = 0.93f;  // a shadow halves in ten cells, as light comes in from the sky around
    return {twigs, sun, cell, kept_per_layer};
}

// All trees share one grid here too, with the mean of the living trees' sizes of cell.
LightField cast_daylight(Stand& stand, const Conditions& conditions) {
    constexpr float segments_per_cell = 2.5f, depth_per_shade = 10, most_depth = 2;  // optical depths of a tip
    constexpr float fade_per_height = 0.135f, more_fade_in_a_wood = 5;
    LightField::Sources sources{.toward_sun = shading_direction(conditions.sun),
                                .cell = 0,
                                .fade = 0,
                                .year = stand.step / conditions.steps_per_year,
                                .obstacles = conditions.obstacles};
    std::vector<std::vector<Occluder>> tips(stand.plants.size());
    float count = 0;
    for (const Plant& plant : stand.plants) {
        const Habit habit = habit_of(plant, conditions);
        if (plant.is_root() || !lives(habit)) continue;
        sources.cell += segments_per_cell * habit.shoots.segment_length;
        sources.fade += fade_per_height * habit.life.height * habit.shoots.segment_length;
        ++count;
    }
    sources.cell /= count;
    // Round a lone crown, light comes in from the sides. In a wood there is none to come, and shade reaches the floor.
    sources.fade *=
        (1 + more_fade_in_a_wood * (1 - 1 / std::sqrt(static_cast<float>(conditions.forest.trees)))) / count;
    each_tree(stand, [&](Plant& plant) {
        const Habit habit = habit_of(plant, conditions);
        const float cell = segments_per_cell * habit.shoots.segment_length;
        const float area = std::min(depth_per_shade * twig_shade(habit), most_depth) * cell * cell;
        std::vector<Occluder>& own = tips[&plant - stand.plants.data()];
        for (int i = 0; i < plant.tree.count() && area > 0; ++i)
            if (plant.tree.size[i] == 1 && !plant.tree.hangs(i)) own.emplace_back(plant.tree.end[i], area);
    });
    return {tips, std::move(sources)};
}

std::vector<Neighbour> neighbours_in(Stand& stand) {
    if (stand.plants.size() == 1 || stand.plants[1].is_root()) return {};
    std::vector<Neighbour> neighbours(stand.plants.size());
    each_tree(stand, [&](Plant& plant) {
        neighbours[&plant - stand.plants.data()] = {plant.tree.foot, leaders_of(plant.tree)};
    });
    return neighbours;
}

// The first half of a step: the plant's rule proposes new segments.
void bud(Plant& plant, const Habit& habit, const Conditions& conditions, const Surroundings& around, int step) {
    plant.chances.clear();
    // A seed under an obstacle waits until that is moved.
    const bool due = step == plant.start || (step > plant.start && plant.tree.count() == 0 && !plant.is_root());
    if (due && distance_to(around.obstacles, plant.tree.foot) > 0) {
        plant.start = step;
        plant.rule = &choose_rule(habit, around.shade, nullptr);
        plant.buds = {plant.rule->germinate(habit, plant.seed, plant.life)};
    }
    if (plant.tree.count() == 0) return;
    begin_step(plant.tree);
    if (plant.tree.age > plant.life) return;

    const Rule& rule = choose_rule(habit, around.shade, plant.rule);
    if (std::exchange(plant.rule, &rule) != &rule) plant.tree.assignment = {};  // any targets were the last rule's
    rule.grow({.tree = plant.tree,
               .habit = habit,
               .around = around,
               .life = plant.life,
               .budget = static_cast<std::size_t>(conditions.budget),
               .buds = plant.buds,
               .chances = conditions.traced ? &plant.chances : nullptr});
}

// Drops the buds that exceed the segment budget. A fork tree drops its whole level, because part of one would be
// lopsided; other trees fill the budget exactly.
void keep_to_budget(Stand& stand, int budget) {
    auto room = static_cast<std::size_t>(std::max(0, budget - living_segments(stand)));
    std::size_t wanted = 0;
    for (const Plant& plant : stand.plants) wanted += plant.buds.size();
    stand.full = wanted > room;
    if (!stand.full) return;
    for (Plant& plant : stand.plants) {
        if (plant.segments_are_limbs() && plant.tree.count() > 0) plant.buds = std::vector<Bud>();
        plant.buds.resize(std::min(plant.buds.size(), room));
        room -= plant.buds.size();
    }
}

// The second half of a step: adds the new segments and thickens the wood.
void add_buds(Plant& plant, const Habit& habit) {
    if (plant.buds.empty()) return;
    sprout(plant.tree, plant.buds);
    plant.buds.clear();
    if (plant.segments_are_limbs()) plant.buds.shrink_to_fit();  // the next level will not fit in it anyway
    plant.rule->thicken(plant.tree, habit);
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
            stand.plants.push_back(roots_for(plant, number, habit_of(plant, conditions), stand.step));
    }
}

// If an edit has set roots.depth back to 0, the roots stay as they are.
void bud_roots(Plant& roots, const Conditions& conditions, int step) {
    const Habit habit = habit_of(roots, conditions);
    if (habit.roots.depth == 0) return begin_step(roots.tree);
    roots.depth = std::max(roots.depth, habit.roots.depth);
    const ShadeGrid dark;
    Obstacles obstacles = obstacles_below(roots, conditions.obstacles);
    obstacles.push_back(floor_of(roots));
    mirror_in_ground(roots.tree);
    bud(roots, root_habit(habit, roots), conditions, {.sun = up, .shade = dark, .obstacles = obstacles}, step);
    mirror_in_ground(roots.tree);
}

void add_root_buds(Plant& roots, const Tree& trunk, const Conditions& conditions) {
    mirror_in_ground(roots.tree);
    if (!roots.buds.empty()) sprout(roots.tree, roots.buds);
    roots.buds.clear();
    const float collar = trunk.count() > 0 ? trunk.thickness[0] : 0;
    thicken_to(roots.tree, collar);
    // Under shallow roots, a thick trunk would otherwise be pinched by the stones that it grows over.
    constexpr float clearance = 0.6f;  // a little over its radius
    std::erase_if(roots.stones,
                  [&](const Obstacle& stone) { return distance_to(stone, trunk.foot) < clearance * collar; });
    keep_buried(roots);
    keep_out(roots.tree, obstacles_below(roots, conditions.obstacles));
    mirror_in_ground(roots.tree);
}

StepInProgress survey(Stand& stand, const Conditions& conditions) {
    ShadeGrid shade = cast_shade(stand, conditions, shading_direction(conditions.sun));
    shade.add(conditions.obstacles, direction(conditions.sun));
    const bool new_year =
        (stand.step == 0 || (stand.step - 1) % conditions.steps_per_year == 0) &&
        std::ranges::any_of(stand.plants, [](const Plant& plant) { return plant.tree.counts_years(); });
    if (new_year) stand.daylight = std::make_shared<const LightField>(cast_daylight(stand, conditions));
    return {std::move(shade), neighbours_in(stand), new_year};
}

void bud_trees(Stand& stand, const Conditions& conditions, const CancelCheck& pausing) {
    StepInProgress& step = *stand.unfinished;
    const Surroundings around{growing_direction(conditions.sun),
                              step.shade,
                              step.neighbours,
                              conditions.obstacles,
                              stand.daylight.get(),
                              step.new_year};
    const auto bud_tree = [&](Plant& plant) {
        bud(plant, habit_of(plant, conditions), conditions, around, stand.step);
    };
    if (threads_allowed()) return each_tree(stand, bud_tree);
    while (step.trees_done < conditions.forest.trees) {
        bud_tree(stand.plants[step.trees_done++]);
        if (conditions.forest.trees > 1) stop_if(pausing);
    }
}

void take_step(Stand& stand, const Conditions& conditions, const CancelCheck& pausing = {}) {
    if (!stand.unfinished) stand.unfinished = survey(stand, conditions);
    bud_trees(stand, conditions, pausing);
    ShadeGrid shade = std::move(stand.unfinished->shade);
    stand.unfinished.reset();
    start_roots(stand, conditions);
    each_root(stand, [&](Plant& roots) { bud_roots(roots, conditions, stand.step); });
    keep_to_budget(stand, conditions.budget);
    each_tree(stand, [&](Plant& plant) {
        add_buds(plant, habit_of(plant, conditions));
        keep_out(plant.tree, conditions.obstacles);
        note_rings(plant.tree, conditions.traced);
    });
    each_root(stand, [&](Plant& roots) { add_root_buds(roots, stand.plants[roots.trunk].tree, conditions); });
    if (!conditions.traced) return;
    stand.history.push_back(census_of(stand));
    stand.shade = std::make_shared<const ShadeGrid>(std::move(shade));
}

}  // namespace

float shade_cell(std::span<const Habit> kinds) {
    float lengths = 0, casting = 0;
    for (const Habit& kind : kinds) {
        if (twig_shade(kind) == 0 || lives(kind)) continue;
        lengths += kind.shoots.segment_length;
        ++casting;
    }
    constexpr float segments_per_cell = 2;  // about a twig with its leaves
    return casting == 0 ? 0 : segments_per_cell * lengths / casting;
}

Stand plant_stand(std::int64_t seed, const Conditions& conditions) {
    Stand stand{.plants =
                    lay_out(seed, conditions.forest, conditions.kinds, conditions.steps, conditions.steps_per_year)};
    take_step(stand, conditions);
    return stand;
}

void grow(Stand& stand, const Conditions& conditions, const CancelCheck& pausing) {
    if (!stand.unfinished) ++stand.step;
    take_step(stand, conditions, pausing);
}

bool cut(Stand& stand, Key key) {
    if (std::ranges::any_of(stand.plants, [&](Plant& plant) { return cut(plant.tree, key); })) return true;
    stand.missed_cuts.emplace_back(stand.step, key);
    return false;
}

void clip(Stand& stand, const Confines& confines, std::optional<int> tree) {
    each_tree(stand, [&](Plant& plant) {
        if (!tree || *tree == &plant - stand.plants.data()) clip(plant.tree, confines);
    });
}

void tie(Stand& stand, std::variant<Key, vec3> limb, vec3 direction) {
    const Key* key = std::get_if<Key>(&limb);
    direction = unit_or(direction, up);
    std::pair<Tree*, int> best;
    float least = std::numeric_limits<float>::infinity();
    for (Plant& plant : stand.plants) {
        Tree& tree = plant.tree;
        for (int i = 1; i < tree.count() && plant.lives(); ++i) {
            if (key && (tree.key[i] != *key || !tree.alive(i))) continue;
            const float misfit = key ? 0 : misfit_for_tie(tree, i, std::get<vec3>(limb), direction);
            if (misfit < least) least = misfit, best = {&tree, i};
        }
    }
    if (best.first)
        tie(*best.first, best.second, direction);
    else
        stand.missed_ties.emplace_back(stand.step, key ? *key : 0);
}

float light_at(const Stand& stand, const Plant& plant, vec3 point) {
    return plant.lives() ? stand.daylight->light(point) : stand.shade->light(point);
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

}  // namespace sapwood
