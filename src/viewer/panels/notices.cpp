#include "platform/system.hpp"
#include "viewer/actions.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

using theme::scaled;

void draw_export_progress(Exporter& exporter) {
    const auto left = exporter.seconds_left();
    const std::string words = left ? fmt::format("Exporting, {:.0f} s left", std::ceil(*left)) : "Exporting";
    ImGui::ProgressBar(exporter.progress(), scaled(300, 28), words.c_str());
    ImGui::SameLine();
    if (ui::button("cancel export", "Cancel", "Nothing will be written")) exporter.cancel();
}

void draw_offer(App& app) {
    const bool accepted = ui::button("restore", "Reopen your last scene", "As you left it, with its edits", 0, true);
    if (accepted) actions::show_scene(app, *app.last_scene, "last");
    ImGui::SameLine();
    if (ui::icon_button("decline", icon::close, "") || accepted) app.last_scene.reset();
}

void offer_folder(App& app) {
    ImGui::SameLine();
    if (!ui::button("open folder", fmt::format("{}  Open folder", icon::folder), app.notice.folder.string())) return;
    try {
        system::open_folder(app.notice.folder);
    } catch (const std::exception& error) {
        app.notice = {error.what(), true};
    }
}

void draw_wrapped(std::string_view words, ImU32 colour, float width) {
    ImGui::AlignTextToFramePadding();
    ImGui::PushTextWrapPos(width);
    ui::text(words, colour);
    ImGui::PopTextWrapPos();
}

}  // namespace

void draw_notices(App& app) {
    if (const auto outcome = app.exporter.take_outcome())
        app.notice = {outcome->message, outcome->failed, outcome->folder};
    probe::note("notice", app.notice.text);
    probe::note("growth notice", app.shown.message);
    if (app.notice.text.empty() && app.shown.message.empty() && !app.exporter.running() && !app.last_scene) return;

    const Area area = open_area(app);
    const float width = std::max(area.size.x - scaled(90), scaled(100));
    ImGui::SetNextWindowPos({area.centre().x, area.size.y - scaled(12)}, ImGuiCond_Always, {0.5f, 1});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, scaled(12, 7));
    ImGui::Begin("notices", nullptr, ui::fixed_window | ImGuiWindowFlags_AlwaysAutoResize);
    ImGui::PopStyleVar();
    if (!app.shown.message.empty()) draw_wrapped(app.shown.message, theme::amber, width);
    if (app.last_scene) draw_offer(app);
    if (app.exporter.running()) {
        draw_export_progress(app.exporter);
    } else if (!app.notice.text.empty()) {
        draw_wrapped(app.notice.text, app.notice.is_error ? theme::red : theme::text,
                     width - (app.notice.folder.empty() ? 0 : scaled(120)));
        if (!app.notice.folder.empty()) offer_folder(app);
        ImGui::SameLine();
        if (ui::icon_button("close notice", icon::close, "")) app.notice = {};
    }
    ImGui::End();
}

}  // namespace sapwood
