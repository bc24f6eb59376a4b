// The controls that are made from the parameter table.
#include "scene/values.hpp"
#include "viewer/actions.hpp"
#include "viewer/panels.hpp"
#include "viewer/probe.hpp"
#include "viewer/widgets.hpp"

namespace sapwood {
namespace {

using theme::scaled;

// Each of these draws a control, and says whether the user changed its value.

bool edit(const Parameter&, bool& value) { return ImGui::Checkbox("##switch", &value); }

template <class Number>
bool edit(const Parameter& parameter, Number& value) {
    auto number = static_cast<double>(value);
    const Range range = parameter.slider.high > parameter.slider.low ? parameter.slider : parameter.range;
    if (!ui::slider(std::string(parameter.key).c_str(), number, range, parameter.unit, std::is_integral_v<Number>))
        return false;
    value = std::get<Number>(nearest_value(parameter, number));
    return true;
}

bool edit(const Parameter&, Colour& value) {
    vec3 colour = rgb(value);
    const ImVec2 size(ImGui::CalcItemWidth(), ImGui::GetFrameHeight());
    if (ImGui::ColorButton("##swatch", {colour.r, colour.g, colour.b, 1}, ImGuiColorEditFlags_NoTooltip, size))
        ImGui::OpenPopup("picker");
    if (!ImGui::BeginPopup("picker")) return false;
    ImGui::SetNextItemWidth(scaled(220));
    const bool changed =
        ImGui::ColorPicker3("##picker", &colour.r, ImGuiColorEditFlags_NoSidePreview | ImGuiColorEditFlags_DisplayHex);
    ImGui::EndPopup();
    if (changed) value = pack(colour);
    return changed;
}

bool pick(std::span<const std::string_view> choices, std::uint8_t& index) {
    if (!ImGui::BeginCombo("##choice", ui::as_words(choices[index]).c_str())) return false;
    const std::uint8_t before = index;
    for (std::size_t i = 0; i < choices.size(); ++i) {
        if (ImGui::Selectable(ui::as_words(choices[i]).c_str(), i == before)) index = static_cast<std::uint8_t>(i);
        probe::note_item(fmt::format("choice {}", choices[i]));
    }
    ImGui::EndCombo();
    return index != before;
}

bool edit(const Parameter& parameter, Choice& value) { return pick(parameter.choices, value.index); }

bool edit(const Parameter& parameter, Background& value) {
    static constexpr std::array<std::string_view, 3> kinds{"automatic", "transparent", "colour"};
    auto kind = static_cast<std::uint8_t>(value.kind);
    if (pick(kinds, kind)) {
        value = {static_cast<Background::Kind>(kind)};
        if (value.kind == Background::Kind::plain) value.colour = hex(0xfdf6e3);
        return true;
    }
    if (value.kind != Background::Kind::plain) return false;
    ui::label("", "");
    return edit(parameter, value.colour);
}

// These have controls of their own elsewhere in the window.
bool placed_elsewhere(const Parameter& parameter) { return parameter.key == "seed" || parameter.key == "speed"; }

}  // namespace

void draw_parameter(App& app, const Settings& settings, Address address) {
    const Parameter& parameter = *address.parameter;
    const std::string key = key_of(address);
    const auto& edits = app.document.scene().edits;
    const bool steered = std::ranges::find(edits, address, &Edit::address) != edits.end();
    Value value = get(settings, address);

    ImGui::PushID(key.c_str());
    ui::label(ui::as_words(parameter.name()), parameter.help,
              fmt::format("{}: {} {}", key, describe_range(parameter), parameter.unit),
              steered ? theme::amber : theme::dim);
    if (std::visit([&](auto& held) { return edit(parameter, held); }, value)) actions::change(app, address, value);
    if (!number_in(value)) probe::note_item(key);
    if (const Value opened = get(app.document.as_opened(), address); value != opened) {
        ImGui::SameLine(ImGui::GetWindowContentRegionMax().x - scaled(26));
        if (ui::icon_button(("reset " + key).c_str(), icon::undo, "Back to " + format_value(parameter, opened)))
            actions::change(app, address, opened);
    }
    ImGui::PopID();
}

void draw_parameter_page(App& app, Section::Page page) {
    const Settings settings = actions::present_settings(app);
    for (const Section& section : sections()) {
        if (section.page != page) continue;
        std::vector<Address> rows;
        for (const Parameter& parameter : parameters())
            if (parameter.section() == section.name && !placed_elsewhere(parameter) && relevant(settings, {&parameter}))
                rows.push_back({&parameter});
        if (rows.empty() || !ui::heading(section.title)) continue;
        for (const Address address : rows) draw_parameter(app, settings, address);
    }
}

}  // namespace sapwood
