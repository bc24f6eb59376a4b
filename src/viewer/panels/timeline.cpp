// The tree's life, or the film, as a track: drag to scrub. The life has a mark for each edit and cut.
#include "scene/parameters/values.hpp"
#include "viewer/actions.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

using theme::scaled;

struct Track {
    float left, width, row, end;

    vec2 point_at(double age) const { return {left + width * saturate(static_cast<float>(age) / end), row}; }
    double age_at(float x) const { return std::round(saturate((x - left) / width) * end); }
};

// Draws the marks, and describes those under the pointer.
std::string draw_marks(const App& app, const Track& track) {
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    std::string described;
    const auto describe = [&](int step, const auto& words) {
        if (std::abs(ImGui::GetMousePos().x - track.point_at(step).x) < scaled(4) && described.size() < 400)
            described += fmt::format("Step {}: {}\n", step, words());
    };
    for (const Edit& edit : app.document.scene().edits) {
        canvas.AddCircleFilled(to_imgui(track.point_at(edit.step) - vec2(0, scaled(10))), scaled(3), theme::amber, 8);
        describe(edit.step,
                 [&] { return key_of(edit.address) + " = " + format_value(*edit.address.parameter, edit.value); });
    }
    int skipped_cuts = 0;
    for (const Cut& cut : app.document.scene().cuts) {
        const bool skipped =
            cut.step > track.end || std::ranges::count(app.shown.missed_cuts, std::pair(cut.step, cut.branch)) > 0;
        const vec2 tip = track.point_at(cut.step) + vec2(0, scaled(5));
        const ImVec2 left = to_imgui(tip + to_glm(scaled(-5, 8))), right = to_imgui(tip + to_glm(scaled(5, 8)));
        if (skipped)
            canvas.AddTriangle(to_imgui(tip), right, left, theme::dim);
        else
            canvas.AddTriangleFilled(to_imgui(tip), right, left, theme::red);
        describe(cut.step, [&] { return skipped ? "cut skipped; that branch no longer exists" : "a branch cut"; });
        skipped_cuts += skipped;
    }
    probe::note("skipped cuts", std::to_string(skipped_cuts));
    return described;
}

}  // namespace

void draw_timeline(App& app, float width) {
    const vec2 corner = to_glm(ImGui::GetCursorScreenPos());
    const float height = ImGui::GetFrameHeight(), margin = scaled(8);
    width = std::max(width, 4 * margin);
    const Track track{
        corner.x + margin, width - 2 * margin, corner.y + height / 2,
        static_cast<float>(std::max(1, app.film_frame ? app.shown.film_frames - 1 : actions::end_of_life(app)))};
    ImGui::InvisibleButton("timeline", {width, height});
    probe::note_item("timeline");
    if (ImGui::IsItemActive())
        (app.film_frame ? actions::scrub_film : actions::scrub)(app, track.age_at(ImGui::GetMousePos().x));

    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    const vec2 now = track.point_at(app.film_frame.value_or(app.playback.age)), half(0, scaled(2));
    canvas.AddRectFilled(to_imgui(track.point_at(0) - half), to_imgui(track.point_at(track.end) + half), theme::hovered,
                         2);
    canvas.AddRectFilled(to_imgui(track.point_at(0) - half), to_imgui(now + half),
                         app.film_frame ? theme::amber : theme::accent, 2);
    const std::string described = app.film_frame ? "" : draw_marks(app, track);
    canvas.AddCircleFilled(to_imgui(now), scaled(ImGui::IsItemHovered() ? 7 : 6), theme::text);
    ui::tooltip(described);
}

}  // namespace sapwood
