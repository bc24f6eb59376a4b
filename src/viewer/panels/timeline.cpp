// The timeline of the growth, or of the film: drag to scrub. The growth's has a marker for each edit, cut and tie,
// and both have one for each camera key. They can be selected, dragged and deleted.
#include "scene/parameters/values.hpp"
#include "viewer/actions.hpp"
#include "viewer/film_actions.hpp"
#include "viewer/labels.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/ui/pointer_claims.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

using theme::scaled;

struct Track {
    float left, width, row, end;

    vec2 point_at(double age) const { return {left + width * saturate(static_cast<float>(age) / end), row}; }
    double age_at(float x) const { return std::round(saturate((x - left) / width) * end); }

    // Edits and camera keys are drawn above the track, and cuts and ties below.
    vec2 place_of(const Event& event, int step) const {
        const bool is_above = std::holds_alternative<Edit>(event) || std::holds_alternative<CameraKey>(event);
        return point_at(step) + vec2(0, scaled(is_above ? -13 : 13));
    }
};

std::vector<Event> events_of(const App& app) {
    const Scene& scene = app.document.scene();
    std::vector<Event> events(scene.camera_keys.begin(), scene.camera_keys.end());
    if (app.film_frame) return events;
    for (const Edit& edit : scene.edits)
        if (edit.address.parameter->key != "sun.azimuth" || !paired_sun_edit(scene, edit)) events.emplace_back(edit);
    events.insert(events.end(), scene.cuts.begin(), scene.cuts.end());
    events.insert(events.end(), scene.ties.begin(), scene.ties.end());
    return events;
}

bool is_skipped(const App& app, const Event& event) {
    if (const auto* tie = std::get_if<Tie>(&event)) {
        const Key* key = std::get_if<Key>(&tie->limb);
        return std::ranges::count(app.shown.missed_ties, std::pair(tie->step, key ? *key : 0)) > 0;
    }
    const auto* cut = std::get_if<Cut>(&event);
    return cut && (cut->step > last_step(app.document.scene()) ||
                   std::ranges::count(app.shown.missed_cuts, std::pair(cut->step, cut->branch)) > 0);
}

std::string describe(const App& app, const Event& event) {
    if (const auto* edit = std::get_if<Edit>(&event))
        return paired_sun_edit(app.document.scene(), *edit)
                   ? "the sun moved"
                   : full_label_of(edit->address) + " = " + describe_value(*edit->address.parameter, edit->value);
    if (std::holds_alternative<CameraKey>(event)) return "a camera key";
    if (std::holds_alternative<Tie>(event))
        return is_skipped(app, event) ? "a tie, skipped: that limb is not there" : "a tie";
    if (const Cut& cut = std::get<Cut>(event); cut.confines.any())
        return fmt::format("{}{}{}", cut.tree ? fmt::format("tree {} ", *cut.tree) : "",
                           cut.confines.outside ? "clipped" : "sawn",
                           cut.every == 1  ? ", and again each year"
                           : cut.every > 0 ? fmt::format(", and again every {:g} years", cut.every)
                                           : "");
    return is_skipped(app, event) ? "a cut, skipped: that branch is not there" : "a cut";
}

std::string time_of(const App& app, const Event& event) {
    const Settings& settings = app.document.scene().settings;
    const int step = actions::place_of(app, event);
    if (app.film_frame) return fmt::format("{:.1f} s", step / std::max(app.shown.film_fps, 0.01));
    return any_lives(settings) ? fmt::format("Year {:.4g}", 1. * step / settings.steps_per_year)
                               : fmt::format("Step {}", step);
}

// The event nearest to a point. If several coincide, the selected one is preferred.
std::optional<Event> event_at(const App& app, const Track& track, vec2 point) {
    std::optional<Event> nearest;
    float least = scaled(theme::touch() ? theme::fingertip / 2 : 10);
    for (const Event& event : events_of(app)) {
        const float distance = glm::distance(point, track.place_of(event, actions::place_of(app, event)));
        if (distance < least || (distance == least && event == app.selected)) nearest = event, least = distance;
    }
    return nearest;
}

int step_dragged_to(const App& app, const Track& track, const Event& event) {
    const float moved = ImGui::GetMouseDragDelta(0, scaled(3)).x;
    return moved == 0 ? actions::place_of(app, event)
                      : static_cast<int>(track.age_at(track.point_at(actions::place_of(app, event)).x + moved));
}

void draw_marks(const App& app, const Track& track) {
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    int skipped_cuts = 0, number = 0;
    for (const Event& event : events_of(app)) {
        const bool selected = event == app.selected, skipped = is_skipped(app, event);
        const vec2 place = track.place_of(event, selected && app.moving_selected ? step_dragged_to(app, track, event)
                                                                                 : actions::place_of(app, event));
        const auto corner = [&](float x, float y) { return to_imgui(place + to_glm(scaled(x, y))); };
        if (std::holds_alternative<Edit>(event))
            canvas.AddCircleFilled(to_imgui(place), scaled(4), theme::amber, 12);
        else if (std::holds_alternative<CameraKey>(event))
            canvas.AddRectFilled(corner(-5, -4), corner(5, 4), theme::text, scaled(1.5f));
        else if (std::holds_alternative<Tie>(event))
            canvas.AddQuadFilled(corner(0, -5), corner(5, 0), corner(0, 5), corner(-5, 0),
                                 skipped ? theme::dim : theme::accent);
        else if (skipped)
            canvas.AddTriangle(corner(0, -5), corner(5, 4), corner(-5, 4), theme::dim);
        else
            canvas.AddTriangleFilled(corner(0, -5), corner(5, 4), corner(-5, 4), theme::red);
        if (selected) canvas.AddCircle(to_imgui(place), scaled(8), theme::text, 0, scaled(1.5f));
        if (probe::enabled()) probe::note_point(fmt::format("mark {}", ++number), place);
        skipped_cuts += skipped;
    }
    probe::note("skipped cuts", std::to_string(skipped_cuts));
}

// Round years, as close together as their labels allow, and the end of stills and films if the timeline runs past it.
void draw_years(const App& app, const Track& track) {
    const Settings& settings = app.document.scene().settings;
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    if (const int end = actions::end_of_life(app); static_cast<float>(end) < track.end) {
        const vec2 place = track.point_at(end);
        canvas.AddRectFilled(to_imgui(place - to_glm(scaled(1, 7))), to_imgui(place + to_glm(scaled(1, 7))),
                             theme::text);
    }
    if (!any_lives(settings)) return;
    constexpr std::array gaps{1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 5000};
    const float per_year = track.width * static_cast<float>(settings.steps_per_year) / track.end;
    const int gap = *std::find_if(gaps.begin(), gaps.end() - 1,
                                  [&](int years) { return per_year * static_cast<float>(years) > scaled(44); });
    for (int year = gap; per_year * static_cast<float>(year) < track.width - scaled(8); year += gap) {
        const std::string words = std::to_string(year);
        const vec2 place = track.point_at(year * settings.steps_per_year);
        const float size = 0.8f * ImGui::GetFontSize(), width = 0.8f * ImGui::CalcTextSize(words.c_str()).x;
        canvas.AddLine(to_imgui(place), {place.x, place.y + scaled(6)}, theme::dim);
        canvas.AddText(ImGui::GetFont(), size, {place.x - width / 2, place.y + scaled(7)}, theme::dim, words.c_str());
    }
}

void follow_pointer(App& app, const Track& track) {
    const vec2 pointer = to_glm(ImGui::GetMousePos());
    const std::optional<Event> pointed = ImGui::IsItemHovered() ? event_at(app, track, pointer) : std::nullopt;
    if (pointed) {
        ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
        if (pointed != app.selected)
            ui::tooltip(
                fmt::format("{}: {}", time_of(app, *pointed), describe(app, *pointed)),
                theme::touch() ? "Tap to select it, and then drag to move it." : "Click to select, or drag to move.");
    }
    // A finger covers both a mark and the track, so it moves only a mark that it has already tapped.
    if (ImGui::IsItemActivated()) {
        app.moving_selected = pointed && (!theme::touch() || pointed == app.selected);
        app.selected = pointed;
    }
    if (ImGui::IsItemActive() && !app.moving_selected && (!app.selected || ImGui::IsMouseDragging(0, scaled(4)))) {
        app.selected.reset();
        (app.film_frame ? actions::scrub_film : actions::scrub)(app, track.age_at(pointer.x));
        app.hints.done(Hint::scrub);
    }
    if (!ImGui::IsItemDeactivated() || !std::exchange(app.moving_selected, false) || !app.selected) return;
    const Event event = *app.selected;
    if (const int step = step_dragged_to(app, track, event); step != actions::place_of(app, event))
        actions::move_event(app, event, step);
}

}  // namespace

void draw_timeline(App& app, float width) {
    const vec2 corner = to_glm(ImGui::GetCursorScreenPos());
    const float height = ImGui::GetFrameHeight(), margin = scaled(8);
    width = std::max(width, 4 * margin);
    const Track track{
        corner.x + margin, width - 2 * margin, corner.y + height / 2,
        static_cast<float>(std::max(1., app.film_frame ? app.shown.film_frames - 1 : actions::end_of_timeline(app)))};
    const float overhang = std::max(scaled(20) - height / 2, 0.f);  // over its neighbours, to hold the marks
    ImGui::SetCursorScreenPos({corner.x, corner.y - overhang});
    ImGui::InvisibleButton("timeline", {width, height + 2 * overhang});
    probe::note_target("timeline");
    ui::claim_drags();
    follow_pointer(app, track);

    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    const vec2 now = track.point_at(app.film_frame.value_or(app.playback.age)), half(0, scaled(2));
    canvas.AddRectFilled(to_imgui(track.point_at(0) - half), to_imgui(track.point_at(track.end) + half), theme::hovered,
                         2);
    canvas.AddRectFilled(to_imgui(track.point_at(0) - half), to_imgui(now + half),
                         app.film_frame ? theme::amber : theme::accent, 2);
    if (!app.film_frame) draw_years(app, track);
    draw_marks(app, track);
    canvas.AddCircleFilled(to_imgui(now), scaled(ImGui::IsItemHovered() ? 7 : 6), theme::text);
    ImGui::SetCursorScreenPos(to_imgui(corner));
    ImGui::Dummy({width, height});
}

// Lists every event at the selected one's step, because their markers overlap.
void draw_selected_event(App& app) {
    const std::vector<Event> events = app.selected ? events_of(app) : std::vector<Event>();
    if (std::count(events.begin(), events.end(), app.selected) == 0) return app.selected.reset();
    const Event selected = *app.selected;
    const Area view = layout_of(app).view;
    if (view.size.y < scaled(300) && !app.notice.text.empty()) return;  // there is room for only one of them
    const int most_rows = std::clamp(static_cast<int>(view.size.y / ImGui::GetFrameHeightWithSpacing()) - 3, 1, 8);
    ui::begin_card("selection", view.corner + vec2(scaled(10), view.size.y - scaled(10)), {0, 1});
    ImGui::AlignTextToFramePadding();
    ui::text(time_of(app, selected), theme::amber, theme::bold());
    ImGui::SameLine();
    if (ui::icon_button("close selection", icon::close, "")) app.selected.reset();
    for (int row = 0; const Event& event : events) {
        if (actions::place_of(app, event) != actions::place_of(app, selected) ||
            (++row > most_rows && event != selected))
            continue;
        if (ui::icon_button(fmt::format("delete {}", row).c_str(), icon::bin, "Delete it (Delete)"))
            actions::remove_event(app, event);
        ImGui::SameLine();
        if (ui::button(fmt::format("select {}", row).c_str(),
                       ui::fitted(describe(app, event), view.size.x - scaled(110)), "Drag its mark to move it", 0,
                       event == selected))
            app.selected = event;
    }
    if (const auto* key = std::get_if<CameraKey>(&selected);
        key && ui::button("show key", "Go to this view", "To frame it again"))
        actions::show_camera_key(app, *key);
    std::vector<Event> alike = events;
    std::erase_if(alike, [&](const Event& event) {
        const auto *edit = std::get_if<Edit>(&event), *chosen = std::get_if<Edit>(&selected);
        return !edit || !chosen || edit->address != chosen->address;
    });
    if (alike.size() > 1 && ui::button("delete alike", fmt::format("Delete all {} like it", alike.size()), ""))
        for (const Event& event : alike) actions::remove_event(app, event);
    ImGui::End();
}

}  // namespace sapwood
