// The controls that are made from the parameter table.
#include <utility>

#include "scene/parameters/values.hpp"
#include "viewer/actions.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

using theme::scaled;

// Each of these draws a control, and says whether the user changed its value.

bool edit(const Parameter& parameter, Range, bool& value) {
    return ui::check_box(std::string(parameter.key).c_str(), value);
}

template <class Number>
bool edit(const Parameter& parameter, Range range, Number& value) {
    auto number = static_cast<double>(value);
    const bool automatic = value == 0 && (parameter.key == "film.seconds" || parameter.key == "film.fps");
    const bool whole =
        std::is_integral_v<Number> || automatic || (parameter.unit == "fps" && number == std::round(number));
    if (!ui::slider(std::string(parameter.key).c_str(), number, range, automatic ? "(automatic)" : parameter.unit,
                    whole))
        return false;
    value = std::get<Number>(nearest_value(parameter, number));
    return true;
}

bool edit(const Parameter& parameter, Range, Colour& value) {
    return ui::colour_field(std::string(parameter.key).c_str(), value);
}

bool pick(std::string_view name, std::span<const std::string_view> choices, std::uint8_t& index) {
    std::vector<std::string> items;
    for (const std::string_view choice : choices) items.push_back(ui::as_words(choice));
    const auto picked = ui::menu(std::string(name).c_str(), items[index], items);
    return picked && std::exchange(index, static_cast<std::uint8_t>(*picked)) != *picked;
}

bool edit(const Parameter& parameter, Range, Choice& value) {
    return pick(parameter.key, parameter.choices, value.index);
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

// A control for all kinds at once shows the first kind's value.
Address shown_for(const Settings& settings, Address address) {
    return {address.parameter, address.kind < 0 && !settings.kinds.empty() ? 0 : address.kind};
}

// These have controls of their own elsewhere in the window.
bool placed_elsewhere(const Parameter& parameter) {
    return parameter.key == "seed" || parameter.key == "speed" || parameter.section() == "film";
}

}  // namespace

void draw_parameter(App& app, const Settings& settings, Address address) {
    const Parameter& parameter = *address.parameter;
    const std::string key = key_of(address);
    const auto& edits = app.document.scene().edits;
    const bool steered = std::ranges::find(edits, address, &Edit::address) != edits.end();
    Value value = get(settings, shown_for(settings, address));

    ImGui::PushID(key.c_str());
    ui::label(ui::as_words(parameter.name()), parameter.help,
              fmt::format("{}: {} {}", key, describe_range(parameter), parameter.unit),
              steered ? theme::amber : theme::dim);
    const Settings& original =
        app.document.as_opened().kinds.size() == settings.kinds.size() ? app.document.as_opened() : settings;
    const Range range = useful_range(original, address);
    if (std::visit([&](auto& held) { return edit(parameter, range, held); }, value))
        actions::change(app, address, value);
    if (const Value opened = get(original, shown_for(original, address)); value != opened) {
        ImGui::SameLine(ImGui::GetWindowContentRegionMax().x - scaled(26));
        if (ui::icon_button(("reset " + key).c_str(), icon::undo, "Back to " + format_value(parameter, opened)))
            actions::change(app, address, opened);
    }
    ImGui::PopID();
}

void draw_parameter_page(App& app, Section::Page page) {
    const Settings settings = actions::present_settings(app);
    if (app.kind >= std::ssize(settings.kinds)) app.kind = -1;
    if (!settings.kinds.empty() && (page == Section::Page::growth || page == Section::Page::look))
        draw_kind_choice(app);
    for (const Section& section : sections()) {
        if (section.page != page) continue;
        std::vector<Address> rows;
        for (const Parameter& parameter : parameters()) {
            if (parameter.section() != section.name || placed_elsewhere(parameter)) continue;
            const Address address{&parameter, parameter.of_species() ? app.kind : -1};
            if (relevant(settings, address)) rows.push_back(address);
        }
        if (rows.empty() || !ui::heading(section.title)) continue;
        for (const Address address : rows) draw_parameter(app, settings, address);
        if (section.name == "forest" && settings.forest.trees > 1) draw_forest_mix(app);
    }
}

}  // namespace sapwood
