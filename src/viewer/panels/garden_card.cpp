// The gardener's tools: which is in hand, how to use it, and its options.
#include "viewer/garden_actions.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

using theme::scaled;

const char* advice_on(const Garden& garden) {
    if (garden.tool == Tool::scissors) return theme::touch() ? "Tap a branch to cut it." : "Click a branch to cut it.";
    if (garden.tool == Tool::saw) return "Drag a line across the tree.";
    if (garden.tool == Tool::tie) return "Drag a young limb to a new direction.";
    return garden.shape == Obstacle::Shape::ball ? "Drag out from the ball's centre." : "Drag from corner to corner.";
}

void draw_repetition(int& every) {
    constexpr std::array periods{0, 1, 2, 3, 5, 7, 10, 15, 20};
    const auto name_of = [](int years) {
        return years == 0 ? "Once" : years == 1 ? "Every year" : fmt::format("Every {} years", years);
    };
    std::vector<std::string> names(periods.size());
    std::ranges::transform(periods, names.begin(), name_of);
    ImGui::SetNextItemWidth(scaled(122) + ImGui::GetFrameHeight());
    if (const auto picked = ui::menu("every", name_of(every), names)) every = periods.at(*picked);
}

}  // namespace

void draw_garden_tools(App& app, float width) {
    constexpr std::array<std::pair<const char*, const char*>, 4> tools{{{"Scissors", "Cuts off one branch (C)"},
                                                                        {"Saw", "Cuts off all above a level (S)"},
                                                                        {"Shears", "Cuts off all outside a shape (X)"},
                                                                        {"Tie", "Bends a limb, and keeps it so (I)"}}};
    Garden& garden = app.garden;
    const bool has_years = any_lives(app.document.scene().settings);
    for (int number = 1; const auto& [name, tip] : tools) {
        const auto tool = static_cast<Tool>(number++);
        if (tool == Tool::tie && !has_years) continue;
        if (ui::button(name, name, tip, 0, garden.tool == tool) && garden.tool != tool) actions::toggle_tool(app, tool);
        ImGui::SameLine(0, scaled(3));
    }
    if (ui::icon_button("put tool away", icon::close, theme::touch() ? "" : "Put it away (Esc)"))
        garden.tool = Tool::none;
    if (garden.tool == Tool::shears) {
        for (const auto& [name, shape] : {std::pair("Ball", Obstacle::Shape::ball), {"Box", Obstacle::Shape::box}}) {
            if (ui::button(name, name, "", 0, garden.shape == shape)) garden.shape = shape;
            if (has_years || shape == Obstacle::Shape::ball) ImGui::SameLine(0, scaled(3));
        }
    }
    if (has_years && garden.tool == Tool::shears) draw_repetition(garden.shear_every);
    if (has_years && garden.tool == Tool::saw) draw_repetition(garden.saw_every);
    probe::note("advice", advice_on(garden));
    ImGui::PushTextWrapPos(width);
    ui::text(advice_on(garden), theme::dim);
    ImGui::PopTextWrapPos();
}

}  // namespace sapwood
