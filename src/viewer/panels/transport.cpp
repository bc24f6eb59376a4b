#include "scene/parameters/values.hpp"
#include "viewer/actions.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

using theme::scaled;

void draw_speed(App& app) {
    const Address address = find_address("speed");
    const Parameter& parameter = *address.parameter;
    double speed = app.document.scene().settings.speed;
    ImGui::SetNextItemWidth(scaled(112));
    if (ui::slider("speed", speed, parameter.slider.fixed, parameter.unit))
        actions::change(app, address, nearest_value(parameter, speed));
    ui::tooltip(parameter.help, "Keys: [ and ]");
}

std::string position_of(const App& app) {
    if (!app.film_frame) return fmt::format("{} / {}", actions::present_step(app), actions::end_of_life(app));
    const double fps = std::max(app.shown.film_fps, 0.01);
    return fmt::format("{:.1f} / {:.3g} s", std::floor(*app.film_frame) / fps, app.shown.film_frames / fps);
}

}  // namespace

float transport_height() { return scaled(48); }

void draw_transport(App& app) {
    const Area area = open_area(app);
    ImGui::SetNextWindowPos({area.corner.x, area.size.y});
    ImGui::SetNextWindowSize({area.size.x, transport_height()});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0);
    ImGui::Begin("transport", nullptr, ui::fixed_window | ImGuiWindowFlags_NoBringToFrontOnFocus);
    ImGui::PopStyleVar();
    if (ui::icon_button("restart", icon::restart, "Restart (R)")) actions::restart(app);
    ImGui::SameLine();
    if (ui::icon_button("play", app.playback.playing ? icon::pause : icon::play, "Play or pause (Space)"))
        actions::toggle_play(app);
    ImGui::SameLine();
    if (ui::icon_button("step", icon::step, "One step (Right)")) actions::step_forward(app);
    ImGui::SameLine();
    const float rest = scaled(72 + 112 + 3 * 26 + 5 * 6);
    draw_timeline(app, ImGui::GetContentRegionAvail().x - rest);
    ImGui::SameLine();
    const float age_column = ImGui::GetCursorPosX();
    ImGui::AlignTextToFramePadding();
    ui::text(position_of(app), theme::dim);
    ImGui::SameLine(age_column + scaled(78));
    if (!app.film_frame)
        draw_speed(app);
    else if (ui::button("leave film", "Leave the film", "Back to the tree's own life (V)", scaled(112)))
        actions::show_film(app, false);
    ImGui::SameLine();
    if (ui::icon_button("undo", icon::undo, "Undo (Ctrl+Z)", app.document.can_undo())) app.document.undo();
    ImGui::SameLine();
    if (ui::icon_button("redo", icon::redo, "Redo (Ctrl+Y)", app.document.can_redo())) app.document.redo();
    ImGui::SameLine();
    if (ui::icon_button("frame tree", icon::frame, "Frame the whole tree (F)")) actions::frame_tree(app);
    ImGui::End();
}

}  // namespace sapwood
