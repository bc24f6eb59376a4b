#include "scene/limits.hpp"
#include "scene/values.hpp"
#include "viewer/actions.hpp"
#include "viewer/panels.hpp"
#include "viewer/widgets.hpp"

namespace sapwood {
namespace {

void draw_folder(App& app) {
    ui::label("Folder", "Where exports go. Each gets a new number, so none is overwritten.");
    const std::string folder = app.exports.folder.filename().string();
    if (ui::button("export folder", fmt::format("{}  {}", icon::folder, folder), app.exports.folder.string(), -1))
        app.browser.ask({.purpose = FileBrowser::Purpose::folder,
                         .title = "Where exports go",
                         .folder = app.exports.folder,
                         .answered = [&app](const fs::path& path) { app.exports.folder = fs::canonical(path); }});
}

// False if the user removed it.
bool draw_sweep(Sweep& sweep) {
    const Parameter& parameter = *sweep.address.parameter;
    ImGui::PushID(&parameter);
    ImGui::AlignTextToFramePadding();
    ui::text(parameter.key, theme::amber);
    ImGui::SameLine();
    const bool removed = ui::icon_button("remove sweep", icon::close, "Stop sweeping this");
    for (const auto& [name, end] : {std::pair{"From", &sweep.from}, {"To", &sweep.to}}) {
        ui::label(name, "The value in the first or the last frame.");
        if (ui::slider(name, *end, parameter.useful_range(), parameter.unit))
            *end = *number_in(nearest_value(parameter, *end));
    }
    ImGui::PopID();
    return !removed;
}

void draw_sweeps(App& app) {
    std::vector<Sweep>& sweeps = app.exports.take.sweeps;
    for (auto sweep = sweeps.begin(); sweep != sweeps.end();)
        sweep = draw_sweep(*sweep) ? sweep + 1 : sweeps.erase(sweep);
    std::vector<std::string> keys;
    for (const Parameter& parameter : parameters())
        if (can_sweep(parameter) && relevant(app.document.scene().settings, {&parameter}) && parameter.key != "seed" &&
            std::ranges::count(sweeps, Address{&parameter}, &Sweep::address) == 0)
            keys.emplace_back(parameter.key);
    ui::label("Add a sweep", "Animates a value across a recording of the finished tree.");
    if (const auto picked = ui::menu("add sweep", "", keys)) {
        const Address address = find_address(keys[*picked]);
        sweeps.push_back({address, address.parameter->useful_range().low, address.parameter->useful_range().high});
    }
}

void draw_recording(App& app) {
    TakeOptions& take = app.exports.take;
    ui::label("Rate", "Frames a second.");
    if (ui::slider("fps", *take.fps, {2, 60}, "fps", true))
        take.fps = std::clamp<double>(std::round(*take.fps), 1, limit::fps);
    ui::label("Length", "The whole life, with its edits, is fitted into this time.");
    if (ui::slider("seconds", *take.seconds, {1, 30}, "s")) take.seconds = std::clamp(*take.seconds, 0.1, 3600.0);
    if (ui::button("record", fmt::format("{}  Record", icon::record), "Records in the background (Ctrl+R)", -1, true))
        actions::start_recording(app);
}

}  // namespace

void draw_export_page(App& app) {
    draw_parameter_page(app, Section::Page::output);
    draw_folder(app);
    ImGui::BeginDisabled(app.exporter.running());
    if (ui::heading("This moment") &&
        ui::button("screenshot", fmt::format("{}  Screenshot", icon::camera), "Without the panel (P)", -1, true))
        actions::screenshot(app);
    if (ui::heading("Recording")) draw_recording(app);
    if (ui::heading("Sweeps")) draw_sweeps(app);
    ImGui::EndDisabled();
}

}  // namespace sapwood
