#include "viewer/actions.hpp"
#include "viewer/film_actions.hpp"
#include "viewer/garden_actions.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

using theme::scaled;

std::string position_of(const App& app) {
    const Settings& settings = app.document.scene().settings;
    const int unit = any_lives(settings) ? settings.steps_per_year : 1;
    if (!app.film_frame)
        return fmt::format("{} / {}{}", actions::present_step(app) / unit,
                           step_at(actions::end_of_timeline(app)) / unit, any_lives(settings) ? " y" : "");
    const double fps = std::max(app.shown.film_fps, 0.01);
    return fmt::format("{:.1f} / {:.3g} s", std::floor(*app.film_frame) / fps, app.shown.film_frames / fps);
}

void draw_position(const App& app) {
    ImGui::AlignTextToFramePadding();
    ui::text(position_of(app), theme::dim);
}

void draw_play_buttons(App& app) {
    if (ui::icon_button("restart", icon::restart, "Restart (R)")) actions::restart(app);
    ImGui::SameLine();
    if (ui::icon_button("play", actions::running(app) ? icon::pause : icon::play, "Play or pause (Space)"))
        actions::toggle_play(app);
    ImGui::SameLine();
}

void draw_tools(App& app, float cut_width) {
    const float overhang = (theme::target(28) - ImGui::GetFrameHeight()) / 2;  // of the button over the icons
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() - overhang);
    if (app.film_frame) {
        if (ui::button("leave film", "Leave", "Leave the film preview (V)", cut_width)) actions::show_film(app, false);
    } else if (ui::button("tools", fmt::format("{} Tend", icon::cut), "Scissors, a saw, shears and ties (C, S, X, I)",
                          cut_width, app.garden.tool != Tool::none)) {
        actions::toggle_tool(app, app.garden.tool == Tool::none ? app.garden.last_used : app.garden.tool);
    }
    ImGui::SameLine();
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() + overhang);
    if (ui::icon_button("undo", icon::undo, "Undo (Ctrl+Z)", app.document.can_undo())) actions::undo(app);
    ImGui::SameLine();
    if (ui::icon_button("redo", icon::redo, "Redo (Ctrl+Y)", app.document.can_redo())) actions::redo(app);
    ImGui::SameLine();
    if (ui::icon_button("frame tree", icon::frame, "Frame the whole tree (F)")) actions::frame_tree(app);
}

}  // namespace

void draw_transport(App& app) {
    ui::begin_panel("transport", *layout_of(app).transport);
    const float gap = ImGui::GetStyle().ItemSpacing.x, icon = theme::icon_width() + gap;
    const float position = scaled(84), cut = scaled(62), tools = cut + 3 * icon;
    if (timeline_has_own_row()) {
        draw_timeline(app, ImGui::GetContentRegionAvail().x - position);
        ImGui::SameLine();
        draw_position(app);
    }
    draw_play_buttons(app);
    if (ImGui::GetContentRegionAvail().x >= tools + icon) {
        if (ui::icon_button("step", icon::step, "One step (Right)")) actions::step_forward(app);
        ImGui::SameLine();
    }
    if (!timeline_has_own_row()) {
        draw_timeline(app, ImGui::GetContentRegionAvail().x - position - tools - gap);
        ImGui::SameLine();
        draw_position(app);
        ImGui::SameLine();
    }
    ImGui::SetCursorPosX(ImGui::GetWindowContentRegionMax().x - tools);
    draw_tools(app, cut);
    ImGui::End();
}

}  // namespace sapwood
