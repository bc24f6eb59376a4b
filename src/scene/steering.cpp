#include "scene/steering.hpp"

#include "scene/film/glides.hpp"

namespace sapwood {
namespace {

bool share_a_kind(Address a, Address b) { return a.kind < 0 || b.kind < 0 || a.kind == b.kind; }

// An edit of all the kinds of a forest stays, for the kinds that the new value is not for.
void remove_overruled_edits(Scene& scene, int step, Address address, const Value& value) {
    std::vector<Edit> kept;
    for (Edit edit : scene.edits) {
        const bool rivals = edit.address.parameter == address.parameter ||
                            (gives_a_shape(address, value) && gives_a_shape(edit.address, edit.value));
        if (edit.step < step || !rivals || !share_a_kind(edit.address, address))
            kept.push_back(edit);
        else if (edit.address.kind != address.kind && address.kind >= 0)
            for (edit.address.kind = 0; edit.address.kind < std::ssize(scene.settings.kinds); ++edit.address.kind)
                if (edit.address.kind != address.kind) kept.push_back(edit);
    }
    scene.edits = std::move(kept);
}

// A step of forks doubles the tree, so they need far fewer than the other rules do.
void suit_life_to_rules(Settings& settings, const Settings& before) {
    constexpr int usual_levels = 10;
    if (only_forks(settings) != only_forks(before))
        settings.steps = only_forks(settings) ? usual_levels : Settings().steps;
    for (Species& kind : settings.kinds)
        if (grows_by_levels(kind.habit) && kind.habit.levels == 0 && !only_forks(settings))
            kind.habit.levels = only_forks(before) ? before.steps : usual_levels;
}

// Another seed or rule grows other branches. A scene file may not count years without a living tree, nor name a tree
// that is not planted.
void remove_orphans(Scene& scene, bool other_branches) {
    const bool has_years = any_lives(scene.settings);
    std::erase_if(scene.cuts, [&](const Cut& cut) {
        return (other_branches && !cut.confines.any()) || (cut.every > 0 && !has_years) ||
               cut.tree >= scene.settings.forest.trees;
    });
    std::erase_if(scene.ties, [&](const Tie& tie) {
        return !has_years || (other_branches && std::holds_alternative<Key>(tie.limb));
    });
    if (has_years) return;
    for (Edit& edit : scene.edits) edit.year.reset();
    for (Cut& cut : scene.cuts) cut.year.reset();
}

}  // namespace

int first_step_of_change(const Scene& scene, Address address, const Timing& timing) {
    const Effect effect = address.parameter->effect;
    if (!(effect == Effect::growth ? timing.steers_growth : effect == Effect::look && timing.steers_appearance))
        return 0;
    if (std::ranges::count(scene.compared, address, &Difference::address) > 0) return 0;
    if (scene.lesson && !scene.compared.empty()) return 0;
    // A trunk's line, roots and a crown's shape are of little use to a tree that is already grown.
    const bool needs_youth = address.parameter->section() == "crown" || address.parameter->section() == "roots" ||
                             address.parameter->key == "trunk.path";
    if (!timing.finished && !(needs_youth && timing.step >= last_step(scene))) return timing.step;
    const auto steers_it = [&](const Edit& edit) {
        return edit.address.parameter == address.parameter && share_a_kind(edit.address, address);
    };
    // A crown has one shape, and a new one is of no use to a tree that has finished.
    return address.parameter->section() != "crown" && std::ranges::any_of(scene.edits, steers_it) ? timing.step : 0;
}

void set_from(Scene& scene, int step, Address address, const Value& value) {
    remove_overruled_edits(scene, step, address, value);
    make_time_for(scene, address, value);
    if (step > 0 && goes_on(scene)) make_time_to_answer(scene, step);
    if (step > 0) return add_edit(scene, {.step = step, .address = address, .value = value, .glide = usual_glide});
    const Settings before = scene.settings;
    set_throughout(scene, address, value);
    const bool new_rule = !std::ranges::equal(
        before.planted(), scene.settings.planted(), {}, [](const Species& kind) { return kind.habit.rule; },
        [](const Species& kind) { return kind.habit.rule; });
    if (new_rule) suit_life_to_rules(scene.settings, before);
    remove_orphans(scene, new_rule || before.seed != scene.settings.seed);
}

Scene adopted(const Scene& parent, const Variation& variation) {
    Scene scene = parent;
    for (const Address address : variation.changed) set_from(scene, 0, address, get(variation.scene.settings, address));
    return scene;
}

std::optional<Edit> paired_sun_edit(const Scene& scene, const Edit& edit) {
    const std::string_view key = edit.address.parameter->key;
    if (key != "sun.elevation" && key != "sun.azimuth") return std::nullopt;
    const auto found = std::ranges::find_if(scene.edits, [&](const Edit& other) {
        return other.step == edit.step &&
               other.address.parameter->key == (key == "sun.azimuth" ? "sun.elevation" : "sun.azimuth");
    });
    return found == scene.edits.end() ? std::nullopt : std::optional(*found);
}

Losses losses_between(const Scene& before, const Scene& after, int step) {
    const auto is_lost = [&](const Edit& edit) {
        return std::ranges::none_of(after.edits, [&](const Edit& now) {
            return now.step == edit.step && now.address.parameter == edit.address.parameter &&
                   share_a_kind(now.address, edit.address) && (now.step == step || now.value == edit.value);
        });
    };
    const auto fewer = [](const auto& were, const auto& are) {
        return static_cast<int>(were.size() - std::min(were.size(), are.size()));
    };
    Losses losses{.cuts = fewer(before.cuts, after.cuts), .ties = fewer(before.ties, after.ties)};
    for (const Edit& edit : before.edits) {
        if (!is_lost(edit)) continue;
        const auto half = edit.address.parameter->key == "sun.azimuth" ? paired_sun_edit(before, edit) : std::nullopt;
        if (!half || !is_lost(*half)) losses.edits.push_back(edit.address);
    }
    return losses;
}

}  // namespace sapwood
