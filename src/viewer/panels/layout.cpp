// The layout of the panels. A wide window has the side panel on its left, and a tall one has it below.
#include "viewer/panels/panels.hpp"
#include "viewer/ui/theme.hpp"

namespace sapwood {

using theme::scaled;

bool timeline_has_own_row() { return ImGui::GetIO().DisplaySize.x < scaled(480); }

Layout layout_of(const App& app) {
    const vec2 window = glm::max(to_glm(ImGui::GetIO().DisplaySize), 1.f);
    if (!app.panel_visible) return {.view = {.size = window}};
    const auto area = [](float left, float top, float right, float bottom) {
        return Area{{left, top}, glm::max(vec2(right - left, bottom - top), 16.f)};
    };
    const float bar = scaled(timeline_has_own_row() ? 76 : 48);
    if (window.x < scaled(760) && window.y > window.x) {
        const float top = window.y - std::min(scaled(430), std::round(0.5f * window.y));
        return {area(0, top, window.x, window.y), area(0, top - bar, window.x, top), area(0, 0, window.x, top - bar)};
    }
    const bool narrow = window.x < scaled(860);  // the timeline needs the whole width
    const float side = scaled(narrow ? 300 : 336), bottom = window.y - bar;
    return {area(0, 0, side, narrow ? bottom : window.y), area(narrow ? 0 : side, bottom, window.x, window.y),
            area(side, 0, window.x, bottom)};
}

}  // namespace sapwood
