#include "platform/system.hpp"
#include "viewer/actions.hpp"
#include "viewer/film_actions.hpp"
#include "viewer/labels.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/scene_actions.hpp"
#include "viewer/shape_actions.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

using theme::scaled;

void draw_export_progress(Exporter& exporter, float width) {
    const auto left = exporter.seconds_left();
    const std::string words = left ? fmt::format("Exporting, {:.0f} s left", std::ceil(*left)) : "Exporting";
    probe::note("export progress", std::to_string(exporter.progress()));
    ImGui::ProgressBar(exporter.progress(), {std::min(scaled(300), width - scaled(44)), theme::target(28)},
                       words.c_str());
    ImGui::SameLine();
    if (ui::button("cancel export", "Cancel", "Nothing will be written")) exporter.cancel();
}

void draw_quitting(App& app) {
    const bool asking = app.quitting == Quitting::asking;
    probe::note("quitting", asking ? "asking" : "after the export");
    ui::text(asking ? "An export is still running." : "Sapwood will quit when the export is done.", theme::amber);
    if (asking && ui::button("finish and quit", "Finish, then quit", "", 0, true))
        app.quitting = Quitting::after_export;
    if (asking) ImGui::SameLine();
    if (ui::button("quit now", "Quit now", "Nothing will be written")) app.quitting = Quitting::now;
    ImGui::SameLine();
    if (ui::button("stay", "Stay", "")) app.quitting = Quitting::no;
}

void offer_folder(App& app) {
    const fs::path folder = app.notice.folder;
    if (!ui::button("open folder", fmt::format("{}  Open folder", icon::folder), folder.string())) return;
    if constexpr (!system::in_browser) actions::attempt(app, [&] { system::open_folder(folder); });
}

// A line of text is centred on the button that follows it, and several start at its top.
void draw_wrapped(std::string_view words, ImU32 colour, float width) {
    if (ImGui::CalcTextSize(words.data(), words.data() + words.size()).x < width - ImGui::GetCursorPosX())
        ImGui::AlignTextToFramePadding();
    ImGui::PushTextWrapPos(width);
    ui::text(words, colour);
    ImGui::PopTextWrapPos();
}

std::string_view advice_on_tool(const App& app) {
    switch (app.shape_tools.pen) {
        case Pen::brush: return "Paint the crown's shape, in place of any word.";
        case Pen::eraser: return "Rub out part of the painting.";
        case Pen::trunk: return "Draw the trunk, up from the ring.";
        case Pen::none: break;
    }
    return {};
}

void draw_advice(App& app, std::string_view advice, float width) {
    probe::note("advice", advice);
    draw_wrapped(advice, theme::text, width - scaled(20));
    ImGui::SameLine();
    if (!ui::button("put tool away", "Done", theme::touch() ? "" : "Put it away (Esc)")) return;
    actions::select_tool(app, Pen::none);
}

void draw_notice(App& app, float width) {
    draw_wrapped(app.notice.text, app.notice.is_error ? theme::red : theme::text, width);
    probe::note_item("notice text");
    ImGui::SameLine();
    if (ui::icon_button("close notice", icon::close, "")) app.notice = {};
    if (app.notice.offers_undo && ui::button("undo it", fmt::format("{}  Undo", icon::undo), "")) actions::undo(app);
    if (!app.notice.folder.empty()) offer_folder(app);
}

}  // namespace

// Notices go in a top corner, where they do not cover the trunk.
void draw_notices(App& app) {
    const std::string growth = app.variation_grid.shown ? "" : in_users_words(app.shown.message);
    const std::string_view advice = advice_on_tool(app);
    probe::note("notice", app.notice.text);
    probe::note("growth notice", growth);
    app.on_notice = false;
    const bool is_tending = app.garden.tool != Tool::none;
    if (app.notice.text.empty() && growth.empty() && !app.exporter.running() && advice.empty() && !is_tending) return;

    const Area view = layout_of(app).view;
    const float width = std::clamp(view.size.x - scaled(44) - theme::icon_width(), scaled(100), scaled(520));
    const vec2 corner(1, app.variation_grid.shown ? 1 : 0);  // the variations have their controls at the top
    ui::begin_corner_card("notices", view, corner, app.sun_on_screen, 0.92f);
    app.on_notice = ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem);
    if (is_tending) draw_garden_tools(app, width + theme::icon_width());
    if (!advice.empty()) draw_advice(app, advice, width);
    if (!growth.empty()) draw_wrapped(growth, theme::amber, width);
    if (app.exporter.running()) draw_export_progress(app.exporter, width);
    if (app.exporter.running() && app.quitting != Quitting::no) draw_quitting(app);
    if (!app.notice.text.empty()) draw_notice(app, width);
    ImGui::End();
}

}  // namespace sapwood
