// The Start page, with the most commonly used controls.
#include "scene/moods.hpp"
#include "scene/parameters/values.hpp"
#include "viewer/actions.hpp"
#include "viewer/labels.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/scene_actions.hpp"
#include "viewer/ui/pointer_claims.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

using theme::scaled;

void draw_offer(App& app) {
    const std::string face = ui::fitted("Reopen your last scene: " + app.last_scene->name,
                                        ImGui::GetContentRegionAvail().x - scaled(16) - theme::icon_room());
    const bool accepted =
        ui::button("restore", face, "As you left it. Earlier ones are under Tree.", -theme::icon_room(), true);
    if (accepted) actions::attempt(app, [&] { actions::show_recent(app, *app.last_scene); });
    ImGui::SameLine(0, scaled(2));
    if (ui::icon_button("decline", icon::close, "") || accepted) app.last_scene.reset();
}

void draw_view_toggles(App& app, const Settings& settings) {
    const float third = std::floor((ImGui::GetContentRegionAvail().x - scaled(6)) / 3);
    const bool compares = !app.document.scene().compared.empty();
    if (ui::button("variations", "Variations", "Nine variations of this tree (G)", third, app.variation_grid.shown)) {
        actions::toggle_variations(app);
        ui::spend_click();
    }
    ImGui::SameLine(0, scaled(3));
    if (ui::button("explain", "Explain", "Show how the growth rule works (E)", third, settings.explain.shown))
        actions::toggle_explain(app);
    ImGui::SameLine(0, scaled(3));
    if (ui::button("compare", "Compare", "Two trees that differ in one value (D)", third, compares))
        actions::toggle_compare(app);
    if (settings.explain.shown) draw_parameter(app, settings, find_address("look.topic"));
    if (!app.document.scene().compared.empty() && !app.document.scene().lesson) draw_comparison(app);
}

void draw_scale(App& app, const Settings& settings) {
    const float half = std::floor((ImGui::GetContentRegionAvail().x - scaled(3)) / 2);
    if (ui::button("fixed scale", "Fixed scale", "The camera stands still, and the tree grows up into the picture",
                   half, settings.camera.span > 0))
        actions::toggle_fixed_scale(app);
    ImGui::SameLine(0, scaled(3));
    if (ui::button("ruler", "Ruler", "A scale of heights beside the tree", half, settings.explain.ruler))
        actions::change(app, find_address("look.ruler"), !settings.explain.ruler);
}

void draw_main_sliders(App& app, const Settings& settings) {
    static constexpr std::array of_shoots{"shoots.wander", "shoots.branch_chance", "shoots.pipe_exponent",
                                          "shoots.sun_pull", "speed"};
    static constexpr std::array of_forks{"forks.angle", "forks.width", "forks.length_ratio", "forks.bias", "speed"};
    if (!settings.kinds.empty()) draw_kind_choice(app);
    const bool forks = grows_by_levels(settings.planted()[std::max(app.kind, 0)].habit);
    for (const char* key : forks ? of_forks : of_shoots) {
        const Parameter* parameter = find_address(key).parameter;
        if (const auto& lesson = app.document.scene().lesson; lesson && lesson->slider.parameter == parameter) continue;
        draw_parameter(app, settings, {parameter, parameter->of_species() ? app.kind : -1});
    }
}

void draw_seasons(App& app, const Settings& settings) {
    static constexpr std::array names{"Spring", "Summer", "Autumn", "Winter"};
    const Address address = find_address("season.time");
    const float time = settings.season.time;
    const int present = time < 0.06f || time > 0.9f ? 3 : time < 0.27f ? 0 : time < 0.58f ? 1 : 2;
    if (const auto pressed = ui::segments(names, present))
        actions::change(app, address, parse_value(*address.parameter, names.at(*pressed)));
}

void draw_moods(App& app, const Settings& settings) {
    static const auto moods = [] {
        std::vector<std::pair<std::string, std::vector<std::pair<Address, Value>>>> all;
        all.reserve(mood_names.size());
        for (const std::string_view name : mood_names) all.emplace_back(as_words(name), values_of_mood(name));
        return all;
    }();
    std::vector<const char*> names;
    int present = -1;
    for (const auto& [name, values] : moods) {
        if (std::ranges::all_of(values, [&](const auto& given) { return get(settings, given.first) == given.second; }))
            present = static_cast<int>(names.size());
        names.push_back(name.c_str());
    }
    if (const auto pressed = ui::segments(names, present))
        for (const auto& [address, value] : moods.at(*pressed).second) actions::change(app, address, value);
}

void draw_day(App& app, const Settings& settings) {
    if (outdoors(settings.look) && settings.look.traits().lit) draw_moods(app, settings);
    if (relevant(settings, find_address("season.time"))) draw_seasons(app, settings);
    if (const Address hour = find_address("sky.hour"); relevant(settings, hour)) draw_parameter(app, settings, hour);
    draw_parameter(app, settings, find_address("wind.strength"));
}

}  // namespace

void draw_seed(App& app) {
    const Address seed = find_address("seed");
    ui::label("Seed", seed.parameter->help);
    if (const auto typed = ui::text_entry("seed", std::to_string(app.document.scene().settings.seed))) {
        actions::attempt(app, [&] { actions::change(app, seed, parse_typed(*seed.parameter, *typed)); });
        actions::end_gesture(app);  // the click that ended the typing may begin another
    }
    ImGui::SameLine(0, scaled(2));
    if (ui::icon_button("new seed", icon::shuffle, "Another tree of this kind (N)")) {
        actions::new_seed(app);
        ui::spend_click();
    }
    draw_wait(app.document.scene().settings, seed);
}

void draw_mode(App& app) {
    static constexpr std::array names{"Steer", "Regrow"};
    static constexpr std::array tips{
        "A change of growth applies from this step on, and is kept as an edit. A tree that has stopped for good "
        "regrows instead. (M)",
        "A change applies to the whole life: the same seed is regrown to the present age. (M)"};
    ui::label("Changes", "What happens when you change how the tree grows.");
    if (const auto pressed = ui::segments(names, static_cast<int>(app.mode), tips))
        app.mode = static_cast<Mode>(*pressed);
}

void draw_start_page(App& app) {
    if (app.last_scene) draw_offer(app);
    if (app.document.scene().lesson) draw_lesson(app);
    draw_preset_picker(app);
    if (app.kind >= std::ssize(app.document.scene().settings.kinds)) app.kind = -1;
    const Settings settings = actions::present_settings(app);
    draw_seed(app);
    draw_view_toggles(app, settings);
    if (ui::heading("How it grows")) {
        draw_main_sliders(app, settings);
        draw_mode(app);
    }
    ImGui::Spacing();
    draw_day(app, settings);
    draw_scale(app, settings);
}

}  // namespace sapwood
