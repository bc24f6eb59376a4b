#include "viewer/actions.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

using theme::scaled;

std::string position_of(const App& app) {
    const Settings& settings = app.document.scene().settings;
    const int unit = any_lives(settings) ? settings.steps_per_year : 1;
    if (!app.film_frame)
        return fmt::format("{} / {}{}", actions::present_step(app) / unit, actions::end_of_life(app) / unit,
                           any_lives(settings) ? " y" : "");
    const double fps = std::max(app.shown.film_fps, 0.01);
    return fmt::format("{:.1f} / {:.3g} s", std::floor(*app.film_frame) / fps, app.shown.film_frames / fps);
}

}  // namespace

void draw_transport(App& app) {
    ui::begin_panel("transport", layout_of(app).transport);
    if (timeline_has_own_row()) draw_timeline(app, ImGui::GetContentRegionAvail().x);
    if (ui::icon_button("restart", icon::restart, "Restart (R)")) actions::restart(app);
    ImGui::SameLine();
    if (ui::icon_button("play", actions::running(app) ? icon::pause : icon::play, "Play or pause (Space)"))
        actions::toggle_play(app);
    ImGui::SameLine();
    if (ui::icon_button("step", icon::step, "One step (Right)")) actions::step_forward(app);
    ImGui::SameLine();
    const float spare = ImGui::GetContentRegionAvail().x - scaled(78 + 62 + 3 * 26 + 4 * 6);
    const float last_buttons = ImGui::GetCursorPosX() + spare + scaled(6 + 78);
    if (!timeline_has_own_row()) {
        draw_timeline(app, spare);
        ImGui::SameLine();
    }
    ImGui::AlignTextToFramePadding();
    ui::text(position_of(app), theme::dim);
    ImGui::SameLine(last_buttons);
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() - scaled(2));  // the button is taller than the icons
    if (app.film_frame) {
        if (ui::button("leave film", "Leave", "Leave the film preview (V)", scaled(62))) actions::show_film(app, false);
    } else if (ui::button("scissors", fmt::format("{}  Cut", icon::cut), "Take the scissors, or put them away (C)",
                          scaled(62), app.scissors)) {
        actions::toggle_scissors(app);
    }
    ImGui::SameLine();
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() + scaled(2));
    if (ui::icon_button("undo", icon::undo, "Undo (Ctrl+Z)", app.document.can_undo())) app.document.undo();
    ImGui::SameLine();
    if (ui::icon_button("redo", icon::redo, "Redo (Ctrl+Y)", app.document.can_redo())) app.document.redo();
    ImGui::SameLine();
    if (ui::icon_button("frame tree", icon::frame, "Frame the whole tree (F)")) actions::frame_tree(app);
    ImGui::End();
}

}  // namespace sapwood
