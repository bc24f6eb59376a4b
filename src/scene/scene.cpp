#include "scene/scene.hpp"

#include "base/errors.hpp"
#include "growth/choose_rule.hpp"
#include "scene/limits.hpp"
#include "scene/parameters/values.hpp"

namespace sapwood {
namespace {

constexpr double healing_years = 20;  // in which a living tree fills the gap of a limb

void require_room(const Scene& scene) {
    if (count_events(scene) >= limit::edits) refuse("a scene holds at most {} edits", limit::edits);
}

bool is_lifespan(Address address) { return address.parameter->key == "shoots.lifespan"; }

// Whether it gives the crown a new shape to fill.
bool reshapes(const Edit& edit) {
    constexpr std::array<std::string_view, 5> placings{"crown.depth", "crown.size", "crown.lift", "crown.shift",
                                                       "crown.turn"};
    if (const auto* asset = std::get_if<Asset>(&edit.value))
        return !asset->text.empty() && edit.address.parameter->shapes_wood();
    return std::ranges::count(placings, edit.address.parameter->key) > 0;
}

// The age at which a kind stops growing, by maturity or otherwise.
int last_age(const Scene& scene, int kind) {
    const Habit& habit = scene.settings.planted()[kind].habit;
    const int life = life_of(habit, scene.settings.steps);
    if (lives(habit)) return scene.settings.steps;
    if (grows_by_levels(habit)) return life;
    const auto end_of = [](std::int64_t steps) { return steps == 0 ? limit::steps : static_cast<int>(steps); };
    int age = end_of(habit.shoots.lifespan);
    for (const Edit& edit : scene.edits)
        if (is_lifespan(edit.address) && (edit.address.kind < 0 || edit.address.kind == kind))
            age = std::max(edit.step + 1, end_of(std::get<std::int64_t>(edit.value)));
    for (const Edit& edit : scene.edits)
        if (reshapes(edit)) age = std::max(age, edit.step + reshaping_steps);
    for (const Cut& cut : scene.cuts) age = std::max(age, cut.step + healing_steps);
    return std::min(age, life);
}

}  // namespace

int step_of_year(const Settings& settings, double year) {
    return static_cast<int>(std::lround(year * settings.steps_per_year));
}

bool is_due(const Cut& cut, const Settings& settings, int step) {
    if (cut.every == 0 || step <= cut.step) return step == cut.step;
    const double period = std::max(cut.every * settings.steps_per_year, 1.);
    return std::lround(std::round((step - cut.step) / period) * period) == step - cut.step;
}

void follow_years(Scene& scene) {
    const auto follow = [&](auto& events) {
        for (auto& event : events)
            if (event.year) event.step = step_of_year(scene.settings, *event.year);
        std::ranges::stable_sort(events, {}, [](const auto& event) { return event.step; });
    };
    follow(scene.edits);
    follow(scene.cuts);
    follow(scene.ties);
}

void require_years(const Scene& scene, std::string_view what) {
    if (any_lives(scene.settings)) return;
    if (scene.settings.planted()[0].habit.shoots.shape.any())
        refuse("{} counts years, and a tree that grows into a word or a picture has none; give steps instead", what);
    refuse("{} counts years, and only a tree with rule = \"living\" has them; give steps instead{}{}", what,
           scene.why_released.empty() ? "" : ". Here ", scene.why_released);
}

void check_events(const Scene& scene) {
    for (const Edit& edit : scene.edits)
        if (edit.year) require_years(scene, "an edit's 'year'");
    if (!scene.ties.empty() && !any_lives(scene.settings))
        refuse("a tie holds a limb over the years, and only a tree with rule = \"living\" has them{}{}",
               scene.why_released.empty() ? "" : ". Here ", scene.why_released);
    for (const Cut& cut : scene.cuts) {
        if (cut.year || cut.every > 0) require_years(scene, cut.year ? "a cut's 'year'" : "a cut's 'every'");
        if (const int trees = scene.settings.forest.trees; cut.tree >= trees)
            refuse("a cut is of tree {}, but forest.trees is {}, and they are counted from 0", *cut.tree, trees);
    }
}

Conditions conditions_of(const Settings& settings) {
    Conditions conditions{.forest = settings.forest,
                          .sun = settings.sun,
                          .steps = settings.steps,
                          .budget = settings.segment_limit,
                          .traced = settings.explain.shown,
                          .obstacles = settings.obstacles,
                          .steps_per_year = settings.steps_per_year};
    for (const Species& kind : settings.planted()) conditions.kinds.push_back(kind.habit);
    return conditions;
}

Settings settings_at(const Scene& scene, int step) {
    Settings settings = scene.settings;
    for (const Edit& edit : scene.edits)
        if (edit.step <= step) set(settings, edit.address, edit.value);
    return settings;
}

void add_edit(Scene& scene, const Edit& edit) {
    std::erase_if(scene.edits, [&](const Edit& old) { return old.step == edit.step && old.address == edit.address; });
    require_room(scene);
    if (reshapes(edit))
        scene.settings.steps = std::clamp(edit.step + reshaping_steps, scene.settings.steps, limit::steps);
    scene.edits.insert(std::ranges::upper_bound(scene.edits, edit.step, {}, &Edit::step), edit);
}

void make_time_to_answer(Scene& scene, int step) {
    // A tree with no lifespan gains 4 % more segments a step, so it gets only the time that the branch needs to fall.
    const int answer = any_lives(scene.settings) ? step_of_year(scene.settings, healing_years)
                       : scene.settings.planted()[0].habit.shoots.lifespan > 0 ? healing_steps
                                                                               : 5;
    if (!only_forks(scene.settings))
        scene.settings.steps = std::clamp(step + answer, scene.settings.steps, limit::steps);
}

void add_cut(Scene& scene, Cut cut) {
    require_room(scene);
    make_time_to_answer(scene, cut.step);
    scene.cuts.insert(std::ranges::upper_bound(scene.cuts, cut.step, {}, &Cut::step), cut);
}

void add_tie(Scene& scene, const Tie& tie) {
    require_room(scene);
    make_time_to_answer(scene, tie.step);
    scene.ties.insert(std::ranges::upper_bound(scene.ties, tie.step, {}, &Tie::step), tie);
}

void set_throughout(Scene& scene, Address address, const Value& value) {
    std::erase_if(scene.edits, [&](const Edit& edit) {
        return edit.address.parameter == address.parameter && (address.kind < 0 || edit.address.kind == address.kind);
    });
    set(scene.settings, address, value);
    if (address.parameter->key == "life.steps_per_year") follow_years(scene);
}

void make_time_for(Scene& scene, Address address, const Value& value) {
    if (is_lifespan(address))
        scene.settings.steps = std::max(scene.settings.steps, static_cast<int>(std::get<std::int64_t>(value)));
}

int last_step(const Scene& scene) {
    const Settings& settings = scene.settings;
    int step = 0;
    for (int kind = 0; kind < std::ssize(settings.planted()); ++kind) step = std::max(step, last_age(scene, kind));
    if (settings.forest.trees > 1 && !all_live(settings)) step += settings.forest.stagger;
    // For forks, raising `steps` would add levels. So the timeline alone is extended, to let a late cut fall.
    for (const Cut& cut : scene.cuts)
        if (cut.step <= step && only_forks(settings)) step = std::max(step, std::min(cut.step + 3, 2 * limit::steps));
    return step;
}

bool goes_on(const Scene& scene) {
    const auto all_go_on = [](const Settings& settings) {
        return (settings.forest.trees == 1 || all_live(settings)) &&
               std::ranges::all_of(settings.planted(), never_ends, &Species::habit);
    };
    const bool in_a_lesson = scene.lesson && !scene.compared.empty();  // its two trees are to be seen as they end
    return !in_a_lesson && all_go_on(scene.settings) && all_go_on(settings_at(scene, limit::steps));
}

Scene ending_at(Scene scene, int step) {
    Season& season = scene.settings.season;
    if (const auto end = static_cast<float>(last_step(scene)); season.years > 0 && end > 0) {
        season.time = glm::fract(season.time + season.years * (static_cast<float>(step) - end) / end);
        season.years *= static_cast<float>(step) / end;
    }
    scene.settings.steps = step;
    return scene;
}

Scene cut_off_at(const Scene& scene, int step) {
    Scene shorter = ending_at(scene, step);
    const Address years = find_address("season.years");
    set(shorter.settings, years, nearest_value(*years.parameter, shorter.settings.season.years));
    return shorter;
}

}  // namespace sapwood
