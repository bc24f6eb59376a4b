#include "scene/limits.hpp"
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

void draw_recording(App& app) {
    ExportChoices& choices = app.exports;
    ui::label("Rate", "Frames a second.");
    if (ui::slider("fps", choices.fps, {2, 60}, "fps", true))
        choices.fps = std::clamp<double>(std::round(choices.fps), 1, limit::fps);
    ui::label("Length", "The whole life, with its edits, is fitted into this time.");
    if (ui::slider("seconds", choices.seconds, {1, 30}, "s"))
        choices.seconds = std::clamp(choices.seconds, 0.1, 3600.0);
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
    ImGui::EndDisabled();
}

}  // namespace sapwood
