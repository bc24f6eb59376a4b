#include <imgui.h>
#include <imgui_stdlib.h>

#include "base/numbers.hpp"
#include "platform/system.hpp"
#include "viewer/actions.hpp"
#include "viewer/film_actions.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/scene_actions.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

using theme::scaled;

void draw_title(App& app) {
    const float buttons = (system::in_browser ? 6 : 5) * theme::icon_room() - scaled(2);
    if (ImGui::GetContentRegionAvail().x > buttons + scaled(92)) {
        if (theme::touch()) ImGui::SetCursorPosY(ImGui::GetCursorPosY() + scaled(10));
        ui::text("Sapwood", theme::accent, theme::title());
        ImGui::SameLine(ImGui::GetWindowContentRegionMax().x - buttons);
        if (theme::touch()) ImGui::SetCursorPosY(ImGui::GetCursorPosY() - scaled(10));
    }
    ImGui::BeginGroup();
    const auto add = [&](const char* name, const char* glyph, const char* tip, void (*act)(App&)) {
        if (ui::icon_button(name, glyph, tip)) actions::attempt(app, [&] { act(app); });
        ImGui::SameLine(0, scaled(2));
    };
    add("open", icon::open, "Open a scene (Ctrl+O), or drop one on the window", actions::ask_to_open);
    add("save", icon::save, "Save the scene (Ctrl+S)", actions::ask_to_save);
    add("copy", icon::copy, "Copy the scene as text (Ctrl+C)", actions::copy_scene);
    add("paste", icon::paste, "Paste a scene or a link (Ctrl+V)", actions::ask_to_paste);
    if constexpr (system::in_browser) add("copy link", icon::link, "Copy a link to this tree", actions::copy_link);
    if (ui::icon_button("help", icon::help, "Help (H)")) app.help_visible = !app.help_visible;
    ImGui::EndGroup();
}

void draw_search_box(App& app) {
    ImGui::SetNextItemWidth(app.search.empty() ? -FLT_MIN : -theme::icon_room());
    if (std::exchange(app.wants_search, false)) {
        ImGui::SetWindowFocus();  // Dear ImGui 1.90.1 moves keyboard focus only within the focused window
        ImGui::SetKeyboardFocusHere();
    }
    ImGui::InputTextWithHint("##search", fmt::format("{}  Search all settings", icon::search).c_str(), &app.search,
                             ImGuiInputTextFlags_AutoSelectAll);
    probe::note_target("search");
    if (app.search.empty()) return;
    ImGui::SameLine(0, scaled(2));
    if (ui::icon_button("clear search", icon::close, "")) app.search.clear();
}

void draw_page(App& app) {
    if (!app.search.empty()) return draw_search_results(app);
    switch (app.page) {
        case Page::start: return draw_start_page(app);
        case Page::growth: draw_mode(app); return draw_parameter_page(app, Section::Page::growth);
        case Page::shape: return draw_shape_page(app);
        case Page::look: return draw_parameter_page(app, Section::Page::look);
        case Page::world: return draw_parameter_page(app, Section::Page::world);
        case Page::output: return draw_export_page(app);
    }
}

void draw_record(App& app) {
    const std::string& extension = app.exports.film_extension;
    const bool can_end_here = goes_on(app.document.scene()) && !app.film_frame;
    const float beside = scaled(104);
    ImGui::BeginDisabled(app.exporter.running());
    if (ui::button("record",
                   fmt::format("{}  Record {}", icon::record, extension.empty() ? "frames" : "a " + extension),
                   fmt::format("Records the whole life in the background{}. The Export page has the choices.",
                               system::in_browser ? "" : " (Ctrl+R)"),
                   can_end_here ? -beside - scaled(3) : -FLT_MIN, true))
        actions::attempt(app, [&] { actions::start_recording(app); });
    if (can_end_here) ImGui::SameLine(0, scaled(3));
    if (can_end_here && ui::button("record up to here", "Up to here",
                                   "Records the life up to this moment, which becomes its end.", beside))
        actions::attempt(app, [&] { actions::record_up_to_here(app); });
    ImGui::EndDisabled();
    probe::note("can record", app.exporter.running() ? "no" : "yes");
}

void draw_counts(const App& app) {
    const FrameWorker::Result& shown = app.shown;
    std::string counts = with_thousands(shown.segments) + (shown.segments == 1 ? " segment" : " segments");
    if (shown.trees > 1) counts = fmt::format("{} trees, {}", shown.trees, counts);
    ui::text(counts, theme::dim);
    ui::tooltip(with_thousands(static_cast<std::int64_t>(shown.frame.geometry->instances())) + " strokes and sprays");
    const std::string pace = app.growing_slowly   ? "growing…"
                             : app.frame_rate > 0 ? fmt::format("{:.0f} fps", app.frame_rate)
                                                  : "still";
    ImGui::SameLine(ImGui::GetWindowContentRegionMax().x - ImGui::CalcTextSize(pace.c_str()).x);
    ui::text(pace, app.growing_slowly ? theme::amber : theme::dim);
    ui::tooltip("Drawn by " + app.renderer);
}

}  // namespace

// A short panel fixes only the tabs. The Start page then begins with the title's buttons, and the others with the
// search box.
void draw_side_panel(App& app) {
    const Area area = *layout_of(app).side_panel;
    const bool is_short = header_scrolls(app);
    ui::begin_panel("side panel", area);
    if (!is_short) draw_title(app);
    static constexpr std::array pages{"Start", "Growth", "Shape", "Look", "World", "Export"};
    if (const auto pressed = ui::segments(pages, app.search.empty() ? static_cast<int>(app.page) : -1)) {
        app.page = static_cast<Page>(*pressed);
        app.search.clear();
    }
    if (!is_short) draw_search_box(app);
    if (is_short && app.wants_search) app.page = Page::growth;
    const bool records = app.page == Page::start && app.search.empty(), counts = area.size.y > scaled(520);
    const float below = (records ? theme::target(28) + ImGui::GetStyle().ItemSpacing.y : 0) + (counts ? scaled(21) : 0);
    ImGui::BeginChild(app.search.empty() || is_short ? pages.at(static_cast<int>(app.page)) : "results", {0, -below});
    if (is_short) records ? draw_title(app) : draw_search_box(app);
    draw_page(app);
    ImGui::EndChild();
    if (records) draw_record(app);
    if (counts) draw_counts(app);
    ImGui::End();
}

}  // namespace sapwood
