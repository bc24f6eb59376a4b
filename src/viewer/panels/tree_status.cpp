// Under the tree: its age, height and girth, and what the last act is doing to it.
#include "viewer/actions.hpp"
#include "viewer/labels.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

using theme::scaled;

// In a forest, the figures are the tallest tree's.
std::string measures_of(const App& app) {
    const Settings& settings = app.document.scene().settings;
    if (!any_lives(settings) || app.shown.statures.empty() || !app.document.scene().compared.empty()) return "";
    const Stature tallest = std::ranges::max(app.shown.statures, {}, &Stature::height);
    const int years = app.shown.step / settings.steps_per_year;
    return fmt::format("{} year{}, {}{} tall, {} round", years, years == 1 ? "" : "s",
                       app.shown.trees > 1 ? "up to " : "", length_in_words(tallest.height * settings.land.unit),
                       length_in_words(tallest.girth * settings.land.unit));
}

std::string key_to_tracings(const App& app) {
    using enum ActTracer::Shown;
    if (app.shown.traced == nothing) return "";
    return fmt::format("{} Pink wood {}.", app.last_act_effect,
                       app.shown.traced == new_wood ? "has grown since" : "will grow next")
        .substr(app.last_act_effect.empty() ? 1 : 0);
}

// It takes no input, so the picture can be dragged through it. Returns its top row.
float draw_plate(const std::string& words, vec2 bottom_left, float widest) {
    const vec2 margin = to_glm(scaled(8, 3)),
               size = to_glm(ImGui::CalcTextSize(words.c_str(), nullptr, false, widest - 2 * margin.x));
    const vec2 low = bottom_left - vec2(0, size.y + 2 * margin.y);
    ImDrawList& canvas = *ImGui::GetBackgroundDrawList();
    canvas.AddRectFilled(to_imgui(low), to_imgui(low + size + 2.f * margin), IM_COL32(24, 29, 27, 190), scaled(6));
    canvas.AddText(ImGui::GetFont(), ImGui::GetFontSize(), to_imgui(low + margin), theme::text, words.c_str(), nullptr,
                   size.x + 1);
    return low.y;
}

}  // namespace

void draw_tree_status(App& app) {
    const std::string measures = measures_of(app), key = key_to_tracings(app);
    probe::note("measures", measures);
    probe::note("tracings", key);
    probe::note("ghost strokes", std::to_string(app.shown.frame.ghost ? app.shown.frame.ghost->size() : 0));
    if (app.selected) return;  // its card is in the same corner
    const Area view = layout_of(app).view;
    const bool explained = app.document.scene().settings.explain.shown;
    vec2 pen(explained ? app.shown.frame.view.subject.corner.x / framebuffer_scale() : view.corner.x,
             view.corner.y + view.size.y);
    pen += to_glm(scaled(10, -10));
    if (explained && pen.x < view.corner.x + scaled(20)) return;  // Explain's figure is there
    float widest = std::min(view.corner.x + view.size.x - pen.x - scaled(10), scaled(460));
    if (app.shown.request.tracing.act && app.shown.step > app.shown.request.tracing.act->last_in_common) {
        ui::begin_card("ghost switch", pen, {0, 1}, 0.75f);
        if (ui::button("ghost", "Ghost", "Shows what would have grown without your last act (B)", 0, app.ghost))
            app.ghost = !app.ghost;
        pen.x += ImGui::GetWindowWidth() + scaled(4);
        widest -= ImGui::GetWindowWidth() + scaled(4);
        ImGui::End();
    }
    for (const std::string& words : {measures, key})
        if (!words.empty()) pen.y = draw_plate(words, pen, widest) - scaled(3);
}

}  // namespace sapwood
