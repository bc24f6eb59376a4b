// The controls that are made from the parameter table.
#include <map>
#include <sstream>
#include <utility>

#include <fmt/ranges.h>

#include "scene/parameters/names.hpp"
#include "scene/parameters/rows.hpp"
#include "scene/parameters/values.hpp"
#include "viewer/actions.hpp"
#include "viewer/labels.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/scene_actions.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

// Each of these draws a control, and says whether the user changed its value.

bool edit(const Parameter& parameter, Range, bool& value) {
    return ui::check_box(std::string(parameter.key).c_str(), value);
}

template <class Number>
bool edit(const Parameter& parameter, Range range, Number& value) {
    auto number = static_cast<double>(value);
    constexpr std::array<std::string_view, 6> suited_at_0{"camera.span", "film.seconds", "film.fps",
                                                          "sky.hour",    "crown.size",   "crown.lift"};
    const bool automatic = value == 0 && std::ranges::count(suited_at_0, parameter.key) > 0;
    const bool whole = std::is_integral_v<Number> || (automatic && parameter.unit != "units") ||
                       (parameter.unit == "fps" && number == std::round(number));
    if (!ui::slider(std::string(parameter.key).c_str(), number, range, automatic ? "(automatic)" : parameter.unit,
                    whole, &parameter))
        return false;
    const auto allowed = std::get<Number>(nearest_value(parameter, number));
    return std::exchange(value, allowed) != allowed;
}

bool edit(const Parameter& parameter, Range, Colour& value) {
    return ui::colour_field(std::string(parameter.key).c_str(), value);
}

bool pick(std::string_view name, std::span<const std::string_view> choices, std::uint8_t& index) {
    std::vector<std::string> items;
    for (const std::string_view choice : choices) items.push_back(as_words(choice));
    const auto picked = ui::menu(std::string(name).c_str(), items[index], items);
    return picked && std::exchange(index, static_cast<std::uint8_t>(*picked)) != *picked;
}

// A value that is not on offer acts as the first choice does.
bool pick_offered(const Settings& settings, Address address, Choice& value) {
    std::vector<std::string_view> choices;
    std::vector<Choice> values;
    std::uint8_t index = 0;
    for (std::size_t number = 0; number < address.parameter->choices.size(); ++number) {
        const Choice choice{static_cast<std::uint8_t>(number)};
        if (!offered(settings, address, choice)) continue;
        if (choice == value) index = static_cast<std::uint8_t>(values.size());
        choices.push_back(address.parameter->choices[choice.index]);
        values.push_back(choice);
    }
    if (!pick(address.parameter->key, choices, index)) return false;
    value = values[index];
    return true;
}

bool edit(const Parameter& parameter, Range range, Background& value) {
    static constexpr std::array<std::string_view, 3> kinds{"automatic", "transparent", "colour"};
    auto kind = static_cast<std::uint8_t>(value.kind);
    if (pick(parameter.key, kinds, kind)) {
        value = {static_cast<Background::Kind>(kind)};
        if (value.kind == Background::Kind::plain) value.colour = hex(0xfdf6e3);
        return true;
    }
    if (value.kind != Background::Kind::plain) return false;
    ui::label("", "");
    return edit(parameter, range, value.colour);
}

template <class Held>
void draw_control(App& app, const Settings& settings, Address address, Range range, const Held& value) {
    if constexpr (std::is_same_v<Held, Asset>)
        draw_asset(app, address, value);
    else if constexpr (std::is_same_v<Held, Path>)
        draw_trunk_pen(app, value);
    else if constexpr (std::is_same_v<Held, Obstacles>)
        draw_obstacle_buttons(app);
    else if constexpr (std::is_same_v<Held, Choice>) {
        if (Choice picked = value; pick_offered(settings, address, picked)) actions::change(app, address, picked);
    } else if (Held edited = value; edit(*address.parameter, range, edited))
        actions::change(app, address, edited);
}

// A control for all kinds at once shows the first kind's value.
Address shown_for(const Settings& settings, Address address) {
    return {address.parameter, address.kind < 0 && !settings.kinds.empty() ? 0 : address.kind};
}

// These have controls of their own elsewhere in the window.
bool placed_elsewhere(const Parameter& parameter) {
    static const std::vector<Parameter> on_shape_page = rows::of_shape();
    return parameter.key == "seed" || parameter.section() == "film" ||
           std::ranges::count(on_shape_page, parameter.key, &Parameter::key) > 0;
}

// Whether every word of the search occurs in the parameter's key, label, choices or, if `by_help`, its help.
bool matches(const Parameter& parameter, const std::string& search, bool by_help) {
    static const std::map<std::string_view, std::string_view> everyday_words{
        {"foliage", "leaf leaves"}, {"wood", "bark trunk"}, {"land", "ground"}, {"picture", "size resolution"}};
    const auto also = everyday_words.find(parameter.section());
    const std::string text = canonical(fmt::format("{} {} {} {} {}", parameter.key, label_of(parameter),
                                                   also == everyday_words.end() ? "" : also->second,
                                                   fmt::join(parameter.choices, " "), by_help ? parameter.help : ""));
    std::istringstream words(search);
    for (std::string word; words >> word;)
        if (text.find(canonical_key(word)) == text.npos) return false;
    return true;
}

Address address_in(const App& app, const Parameter& parameter) {
    return {&parameter, parameter.of_species() ? app.kind : -1};
}

bool is_shown(const App& app, const Settings& settings, Address address) {
    return relevant(settings, address, !app.document.scene().cuts.empty());
}

Settings settings_to_show(App& app) {
    if (app.kind >= std::ssize(app.document.scene().settings.kinds)) app.kind = -1;
    return actions::present_settings(app);
}

}  // namespace

bool edit_value(const App& app, const char* name, Address address, Value& value) {
    const Parameter& parameter = *address.parameter;
    const Range range = useful_range(app.document.as_opened(), {address.parameter});
    ImGui::PushID(name);
    const bool changed = std::visit(
        [&]<class Held>(Held& held) {
            if constexpr (std::is_same_v<Held, Choice>)
                return pick(name, parameter.choices, held.index);
            else if constexpr (std::is_same_v<Held, Asset> || std::is_same_v<Held, Path> ||
                               std::is_same_v<Held, Obstacles>)
                return false;
            else
                return edit(parameter, range, held);
        },
        value);
    ImGui::PopID();
    probe::note_target(name);
    return changed;
}

void draw_wait(const Settings& settings, Address address) {
    const std::string_view wait = describe(awaited_by(settings, address));
    if (wait.empty()) return;
    ui::remark(wait);
    probe::note("wait of " + key_of(address), wait);
}

void draw_parameter(App& app, const Settings& settings, Address address) {
    const Parameter& parameter = *address.parameter;
    const std::string key = key_of(address);
    const auto& edits = app.document.scene().edits;
    const bool steered = std::ranges::find(edits, address, &Edit::address) != edits.end();
    const Value value = get(settings, shown_for(settings, address));

    ImGui::PushID(key.c_str());
    ui::label(label_of(parameter), parameter.help,
              fmt::format("{}: {} {}", key, describe_range(parameter), parameter.unit),
              steered ? theme::amber : theme::dim);
    const Settings& original =
        app.document.as_opened().kinds.size() == settings.kinds.size() ? app.document.as_opened() : settings;
    const Range range = useful_range(original, address);
    std::visit([&](const auto& held) { draw_control(app, settings, address, range, held); }, value);
    if (const Value opened = get(original, shown_for(original, address)); value != opened) {
        ImGui::SameLine(ImGui::GetWindowContentRegionMax().x - theme::icon_width());
        if (ui::icon_button(("reset " + key).c_str(), icon::undo, "Back to " + describe_value(parameter, opened)))
            actions::attempt(app, [&] { actions::change(app, address, opened); });
    }
    draw_wait(settings, address);
    ImGui::PopID();
}

void draw_parameter_page(App& app, Section::Page page) {
    const Settings settings = settings_to_show(app);
    if (page == Section::Page::look || page == Section::Page::world) {
        ui::label("Time changes",
                  "In Steer mode, changes of appearance also apply from this step on, and are kept as edits.");
        ui::check_box("time changes", app.steers_appearance);
    }
    if (!settings.kinds.empty() && (page == Section::Page::growth || page == Section::Page::look))
        draw_kind_choice(app);
    for (const Section& section : sections()) {
        if (section.page != page) continue;
        std::vector<Address> rows;
        for (const Parameter& parameter : parameters()) {
            if (parameter.section() != section.name || placed_elsewhere(parameter)) continue;
            const Address address = address_in(app, parameter);
            if (is_shown(app, settings, address)) rows.push_back(address);
        }
        if (rows.empty() || !ui::heading(section.title)) continue;
        for (const Address address : rows) draw_parameter(app, settings, address);
        if (section.name == "forest" && settings.forest.trees > 1) draw_forest_mix(app);
    }
}

// The help is searched only if no name matches.
void draw_search_results(App& app) {
    const Settings settings = settings_to_show(app);
    const bool by_help = std::ranges::none_of(
        parameters(), [&](const Parameter& parameter) { return matches(parameter, app.search, false); });
    std::vector<std::string> idle;
    const Section* last = nullptr;
    for (const Parameter& parameter : parameters()) {
        if (!matches(parameter, app.search, by_help)) continue;
        if (!is_shown(app, settings, address_in(app, parameter))) {
            idle.push_back(full_label_of({&parameter}));
            continue;
        }
        if (const Section* section = &section_of(parameter); std::exchange(last, section) != section)
            ui::text(section->title, theme::text, theme::bold());
        if (parameter.key == "seed")
            draw_seed(app);
        else
            draw_parameter(app, settings, address_in(app, parameter));
    }
    if (last) return;
    ui::paragraph(idle.empty() ? "No setting matches."
                               : fmt::format("These do nothing in this scene as it is: {}.", fmt::join(idle, ", ")));
}

}  // namespace sapwood
