// The layout of the panels. A wide window has the side panel on its left, and a tall one has it below.
#include "viewer/panels/panels.hpp"
#include "viewer/ui/theme.hpp"

namespace sapwood {

using theme::scaled;

bool timeline_has_own_row() { return ImGui::GetIO().DisplaySize.x < scaled(480); }

bool header_scrolls(const App& app) {
    return theme::touch() && layout_of(app).side_panel.value_or(Area()).size.y < scaled(560);
}

Layout layout_of(const App& app) {
    const vec2 window = glm::max(to_glm(ImGui::GetIO().DisplaySize), 1.f);
    const bool tall = window.x < scaled(760) && window.y > window.x;
    const bool narrow = window.x < scaled(860);  // the timeline needs the whole width
    // Variations have no timeline, and on a small screen they need all of it.
    const bool varying = app.variation_grid.shown;
    if (!app.panel_visible || (varying && (narrow || window.y < scaled(420)))) return {.view = {.size = window}};
    const auto area = [](float left, float top, float right, float bottom) {
        return Area{{left, top}, glm::max(vec2(right - left, bottom - top), 16.f)};
    };
    const float bar = scaled(theme::touch() ? (timeline_has_own_row() ? 99 : 52) : timeline_has_own_row() ? 76 : 48);
    if (tall) {
        const float top = window.y - std::min(scaled(430), std::round((theme::touch() ? 0.44f : 0.5f) * window.y));
        return {area(0, top, window.x, window.y), area(0, top - bar, window.x, top), area(0, 0, window.x, top - bar)};
    }
    const float side = scaled(!narrow ? 336 : theme::touch() ? 320 : 300), bottom = window.y - bar;
    if (varying) return {area(0, 0, side, window.y), std::nullopt, area(side, 0, window.x, window.y)};
    return {area(0, 0, side, narrow ? bottom : window.y), area(narrow ? 0 : side, bottom, window.x, window.y),
            area(side, 0, window.x, bottom)};
}

}  // namespace sapwood
