// The keys, and the overlay that lists them, from one table.
#include "platform/system.hpp"
#include "viewer/actions.hpp"
#include "viewer/film_actions.hpp"
#include "viewer/garden_actions.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/scene_actions.hpp"
#include "viewer/shape_actions.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

using theme::scaled;

struct Shortcut {
    int key, modifiers;
    const char *name, *help;  // no name for a second key to the same action
    void (*act)(App&);
    bool repeats = false;
};

void toggle_help(App& app) { app.help_visible = !app.help_visible; }

// The view's angle is yaw + turntable * clock, so the yaw is adjusted to keep the view from jumping.
void toggle_turntable(App& app) {
    Camera camera = app.document.scene().settings.camera;
    const float speed = camera.turntable == 0 ? 12 : 0;
    camera.yaw = static_cast<float>(std::remainder(camera.yaw + (camera.turntable - speed) * app.playback.clock, 360));
    camera.turntable = speed;
    actions::move_camera(app, camera);
}

void dismiss(App& app) {
    if (!app.shape_tools.offered.path.empty()) return app.shape_tools.offered.path.clear();
    if (app.shape_tools.pen != Pen::none) return actions::select_tool(app, Pen::none);
    if (!(app.help_visible || app.garden.tool != Tool::none || app.variation_grid.shown || app.film_frame ||
          app.selected))
        app.full_screen = false;
    app.help_visible = app.variation_grid.shown = false;
    app.garden.tool = Tool::none;
    app.film_frame.reset();
    app.selected.reset();
    app.search.clear();
    app.last_scene.reset();
    app.notice = {};
    app.quitting = Quitting::no;
}

void delete_selected(App& app) {
    if (app.selected)
        actions::remove_event(app, *app.selected);
    else if (app.page == Page::shape)
        actions::remove_obstacle(app);
}

using keys::control;
using keys::shift;

constexpr auto shortcuts = std::to_array<Shortcut>({
    {' ', 0, "Space", "Play or pause", actions::play_or_replay},
    {keys::right, 0, "Right", "One step on", actions::step_forward, true},
    {keys::left, 0, "Left", "One step back", actions::step_back, true},
    {'r', 0, "R", "Restart", actions::restart},
    {'n', 0, "N", "New seed", actions::new_seed},
    {'[', 0, "[", "Slower", [](App& app) { actions::change_speed(app, 0.5); }},
    {']', 0, "]", "Faster", [](App& app) { actions::change_speed(app, 2); }},
    {'m', 0, "M", "Steer or regrow", [](App& app) { app.mode = app.mode == Mode::steer ? Mode::regrow : Mode::steer; }},
    {'c', 0, "C", "Scissors", [](App& app) { actions::toggle_tool(app, Tool::scissors); }},
    {'s', 0, "S", "Saw", [](App& app) { actions::toggle_tool(app, Tool::saw); }},
    {'x', 0, "X", "Shears", [](App& app) { actions::toggle_tool(app, Tool::shears); }},
    {'i', 0, "I", "Tie", [](App& app) { actions::toggle_tool(app, Tool::tie); }},
    {'b', 0, "B", "Ghost of the tree before the last act", [](App& app) { app.ghost = !app.ghost; }},
    {'d', 0, "D", "Compare two values", actions::toggle_compare},
    {'e', 0, "E", "Explain", actions::toggle_explain},
    {'g', 0, "G", "Variations", actions::toggle_variations},
    {keys::remove, 0, "Delete", "Delete the selected mark or obstacle", delete_selected},
    {keys::backspace, 0, nullptr, nullptr, delete_selected},
    {'f', control, "Ctrl+F", "Search the settings", [](App& app) { app.panel_visible = app.wants_search = true; }},
    {'f', 0, "F", "Frame the whole tree", actions::frame_tree},
    {'t', 0, "T", "Turntable", toggle_turntable},
    {'k', 0, "K", "Add a camera key", actions::add_camera_key},
    {'z', control, "Ctrl+Z", "Undo", actions::undo, true},
    {'y', control, "Ctrl+Y", "Redo", actions::redo, true},
    {'z', control | shift, nullptr, nullptr, actions::redo, true},
    {'o', control, "Ctrl+O", "Open a scene", actions::ask_to_open},
    {'s', control, "Ctrl+S", "Save the scene", actions::ask_to_save},
    {'c', control, "Ctrl+C", "Copy the scene as text", actions::copy_scene},
    {'v', control, "Ctrl+V", "Paste a scene", actions::paste_scene},
    {'p', 0, "P", "Screenshot", actions::screenshot},
    {'v', 0, "V", "Play the film, or leave it", [](App& app) { actions::show_film(app, !app.film_frame); }},
    {'r', control, system::in_browser ? nullptr : "Ctrl+R", "Record", actions::start_recording},  // browsers reload
    {keys::tab, 0, "Tab", "Hide or show the panel", [](App& app) { app.panel_visible = !app.panel_visible; }},
    {keys::f11, 0, "F11", "Full screen", [](App& app) { app.full_screen = !app.full_screen; }},
    {'h', 0, "H, F1", "This help", toggle_help},
    {keys::f1, 0, nullptr, nullptr, toggle_help},
    {'?', 0, nullptr, nullptr, toggle_help},
    {keys::escape, 0, nullptr, nullptr, dismiss},
    {'q', control, system::in_browser ? nullptr : "Ctrl+Q", "Quit", actions::quit},
});

constexpr auto gestures = std::to_array<std::pair<const char*, const char*>>({
    {"Drag the sun", "New growth follows it"},
    {"Drag", "Orbit"},
    {"Right-drag", "Pan; so does Shift+drag"},
    {"Wheel", system::in_browser ? "Zoom; so does a pinch" : "Zoom"},
    {"Double-click", "Type a slider's value"},
    {"Drag a mark", "Move an edit, a cut, a tie or a key"},
    {"Drop a file", "Open its scene"},
});

constexpr auto touch_gestures = std::to_array<std::pair<const char*, const char*>>({
    {"Drag the sun", "New growth follows it"},
    {"Drag", "Orbit"},
    {"Two fingers", "Pan, and pinch to zoom"},
    {"Double-tap", "Type a slider's value"},
    {"Tap a mark", "Then drag it, or delete it"},
    {"Hold", "Say what a control is for"},
});

void draw_row(const char* name, const char* help) {
    const float left = ImGui::GetCursorScreenPos().x;
    ui::text(name, theme::accent, theme::bold());
    ImGui::SameLine();
    ImGui::SetCursorScreenPos({left + scaled(104), ImGui::GetCursorScreenPos().y});
    ui::text(help);
}

void draw_rows(float width) {
    const bool two_columns = width > scaled(600);
    std::vector<std::pair<const char*, const char*>> rows(gestures.begin(), gestures.end());
    for (const Shortcut& shortcut : shortcuts)
        if (shortcut.name) rows.emplace_back(shortcut.name, shortcut.help);
    if (theme::touch()) rows.assign(touch_gestures.begin(), touch_gestures.end());
    const std::size_t lines = two_columns ? (rows.size() + 1) / 2 : rows.size();
    for (std::size_t line = 0; line < lines; ++line) {
        draw_row(rows[line].first, rows[line].second);
        if (line + lines >= rows.size()) continue;
        ImGui::SameLine(width / 2);
        draw_row(rows[line + lines].first, rows[line + lines].second);
    }
}

void draw_report(const std::string& report) {
    probe::note("report", report.empty() ? "waiting" : "done");
    if (report.empty()) return ui::paragraph("Drawing each style, to compare it with how it should look…");
    if (ui::button("copy report", "Copy", "For a bug report")) ImGui::SetClipboardText(report.c_str());
    ui::paragraph(report, theme::text);
}

void toggle_report(App& app) {
    if (app.report) return app.report.reset();
    app.report.emplace();
    if (!app.checkup.running()) app.checkup.start(Exporter::Task::diagnose, {});
}

}  // namespace

void handle_shortcut(App& app, KeyPress press) {
    if (app.browser.is_open()) return;
    for (const Shortcut& shortcut : shortcuts) {
        if (shortcut.key != press.key || shortcut.modifiers != press.modifiers || (press.repeated && !shortcut.repeats))
            continue;
        if (!app.notice.lasting) app.notice = {};
        shortcut.act(app);
    }
}

void draw_help(App& app) {
    const vec2 window = to_glm(ImGui::GetIO().DisplaySize),
               size = glm::min(to_glm(theme::touch() ? scaled(340, app.report ? 460 : 210) : scaled(720, 510)),
                               window - scaled(16));
    ImGui::SetNextWindowPos(to_imgui((window - size) / 2.f));
    ImGui::SetNextWindowSize(to_imgui(size));
    ImGui::SetNextWindowFocus();
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 1);
    ImGui::Begin("help", nullptr, ui::fixed_window);
    ImGui::PopStyleVar();
    ui::text(app.report       ? "This machine"
             : theme::touch() ? "Gestures"
                              : "Keys and pointer",
             theme::text, theme::title());
    ImGui::SameLine(ImGui::GetWindowContentRegionMax().x - scaled(146));
    if (ui::button("show report", app.report ? "Back" : "Report", "Checks the graphics driver", scaled(70)))
        toggle_report(app);
    ImGui::SameLine(ImGui::GetWindowContentRegionMax().x - scaled(70));
    if (ui::button("close help", "Close", "", scaled(70))) app.help_visible = false;
    ImGui::BeginChild("rows");
    app.report ? draw_report(*app.report) : draw_rows(size.x);
    ImGui::EndChild();
    ImGui::End();
}

}  // namespace sapwood
