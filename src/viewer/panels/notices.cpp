#include "platform/system.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/scene_actions.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

using theme::scaled;

void draw_export_progress(Exporter& exporter, float width) {
    const auto left = exporter.seconds_left();
    const std::string words = left ? fmt::format("Exporting, {:.0f} s left", std::ceil(*left)) : "Exporting";
    probe::note("export progress", std::to_string(exporter.progress()));
    ImGui::ProgressBar(exporter.progress(), {std::min(scaled(300), width - scaled(44)), scaled(28)}, words.c_str());
    ImGui::SameLine();
    if (ui::button("cancel export", "Cancel", "Nothing will be written")) exporter.cancel();
}

void offer_folder(App& app) {
    const fs::path folder = app.notice.folder;
    if (!ui::button("open folder", fmt::format("{}  Open folder", icon::folder), folder.string())) return;
    if constexpr (!system::in_browser) actions::attempt(app, [&] { system::open_folder(folder); });
}

void draw_wrapped(std::string_view words, ImU32 colour, float width) {
    ImGui::AlignTextToFramePadding();
    ImGui::PushTextWrapPos(width);
    ui::text(words, colour);
    ImGui::PopTextWrapPos();
}

std::string_view advice_on_tool(const App& app) {
    if (app.scissors) return "Click a branch to cut it. Esc puts the scissors away.";
    switch (app.shape_tools.pen) {
        case Pen::brush: return "Paint the crown's shape, in place of any word. Esc puts the brush away.";
        case Pen::eraser: return "Rub out part of the painting. Esc puts the eraser away.";
        case Pen::trunk: return "Draw the trunk, up from the ring. Esc puts the pencil away.";
        case Pen::none: break;
    }
    return {};
}

}  // namespace

// Notices go in the top right corner, where they do not cover the trunk.
void draw_notices(App& app) {
    probe::note("notice", app.notice.text);
    probe::note("growth notice", app.shown.message);
    const std::string_view advice = advice_on_tool(app);
    if (app.notice.text.empty() && app.shown.message.empty() && !app.exporter.running() && advice.empty()) return;

    const Area view = layout_of(app).view;
    const float width = std::clamp(view.size.x - scaled(70), scaled(100), scaled(520));
    const vec2 pivot(1, app.variation_grid.shown ? 1 : 0);  // the variations have their controls at the top
    ui::begin_card("notices", view.corner + scaled(10) + (view.size - scaled(20)) * pivot, pivot, 0.92f);
    if (!advice.empty()) draw_wrapped(advice, theme::text, width);
    if (!app.shown.message.empty()) draw_wrapped(app.shown.message, theme::amber, width);
    if (app.exporter.running()) {
        draw_export_progress(app.exporter, width);
    } else if (!app.notice.text.empty()) {
        draw_wrapped(app.notice.text, app.notice.is_error ? theme::red : theme::text, width);
        ImGui::SameLine();
        if (ui::icon_button("close notice", icon::close, "")) app.notice = {};
        if (!app.notice.folder.empty()) offer_folder(app);
    }
    ImGui::End();
}

}  // namespace sapwood
