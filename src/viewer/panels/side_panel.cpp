#include "scene/parameters/values.hpp"
#include "viewer/actions.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

using theme::scaled;

void draw_title(App& app) {
    ui::text("Sapwood", theme::accent, theme::title());
    ImGui::SameLine(ImGui::GetWindowContentRegionMax().x - scaled(3 * 26 + 2 * 6));
    if (ui::icon_button("open", icon::open, "Open a scene (Ctrl+O), or drop one on the window"))
        actions::ask_to_open(app);
    ImGui::SameLine();
    if (ui::icon_button("save", icon::save, "Save the scene (Ctrl+S)")) actions::ask_to_save(app);
    ImGui::SameLine();
    if (ui::icon_button("help", icon::help, "Keys and pointer (H)")) app.help_visible = !app.help_visible;
}

void draw_seed(App& app) {
    const Address seed = find_address("seed");
    std::string typed = std::to_string(app.document.scene().settings.seed);
    ui::label("Seed", seed.parameter->help, "Type a number and press Enter.");
    if (ui::text_field("seed", typed, ImGuiInputTextFlags_EnterReturnsTrue)) {
        try {
            actions::change(app, seed, parse_value(*seed.parameter, typed));
        } catch (const InputError& error) {
            app.notice = {error.what(), true};
        }
    }
    ImGui::SameLine(0, scaled(2));
    if (ui::icon_button("new seed", icon::shuffle, "Another tree of this kind (N)")) actions::new_seed(app);
}

void draw_mode(App& app) {
    static constexpr std::array names{"Steer", "Regrow"};
    static constexpr std::array tips{
        "A change applies from this step on, and is kept as an edit. A finished tree regrows instead. (M)",
        "A change applies to the whole life: the same seed is regrown to the present age. (M)"};
    ui::label("Changes", "What happens when a value is changed.");
    if (const auto pressed = ui::segments(names, static_cast<int>(app.mode), tips))
        app.mode = static_cast<Mode>(*pressed);
}

void draw_counts(const App& app) {
    const FrameWorker::Result& shown = app.shown;
    std::string counts = ui::with_thousands(shown.segments) + (shown.segments == 1 ? " segment" : " segments");
    if (shown.trees > 1) counts = fmt::format("{} trees, {}", shown.trees, counts);
    ui::text(counts, theme::dim);
    ui::tooltip(ui::with_thousands(static_cast<std::int64_t>(shown.frame.geometry->instances())) +
                " strokes and sprays");
    const std::string pace = app.growing_slowly          ? "growing…"
                             : app.pictures_a_second > 0 ? fmt::format("{:.0f} fps", app.pictures_a_second)
                                                         : "still";
    ImGui::SameLine(ImGui::GetWindowContentRegionMax().x - ImGui::CalcTextSize(pace.c_str()).x);
    ui::text(pace, app.growing_slowly ? theme::amber : theme::dim);
}

}  // namespace

float side_panel_width() { return scaled(336); }

Area open_area(const App& app) {
    const vec2 window = to_glm(ImGui::GetIO().DisplaySize);
    if (!app.panel_visible) return {.size = window};
    return {{side_panel_width(), 0}, glm::max(window - vec2(side_panel_width(), transport_height()), 16.f)};
}

void draw_side_panel(App& app) {
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize({side_panel_width(), ImGui::GetIO().DisplaySize.y});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0);
    ImGui::Begin("side panel", nullptr, ui::fixed_window | ImGuiWindowFlags_NoBringToFrontOnFocus);
    ImGui::PopStyleVar();
    draw_title(app);
    ImGui::Spacing();
    draw_preset_picker(app);
    draw_seed(app);
    draw_mode(app);
    ImGui::Dummy(scaled(0, 4));

    static constexpr std::array pages{"Growth", "Look", "World", "Export"};
    if (const auto pressed = ui::segments(pages, static_cast<int>(app.page)))
        app.page = static_cast<Section::Page>(*pressed);
    ImGui::BeginChild(pages.at(static_cast<int>(app.page)), {0, -scaled(26)});
    if (app.page == Section::Page::output)
        draw_export_page(app);
    else
        draw_parameter_page(app, app.page);
    ImGui::EndChild();
    ImGui::Separator();
    draw_counts(app);
    ImGui::End();
}

}  // namespace sapwood
