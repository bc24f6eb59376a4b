#include "base/numbers.hpp"
#include "view/projection.hpp"
#include "viewer/labels.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {

using theme::scaled;

// A line along each of its thickest segments, and a ring where it starts.
void trace_branch(const App& app, const SegmentIndex::Segment& first, float turn) {
    constexpr std::size_t most_lines = 500;
    const Frame& frame = app.shown.frame;
    const std::unordered_set<Key> carried = app.shown.segment_index->carried_by(first);
    std::vector<ScreenLine> lines;
    each_branch(frame, [&](const ScreenLine& line, Key key) {
        if (carried.contains(key) && line.radii.x > 0) lines.push_back(line);
    });
    std::ranges::sort(lines, std::greater(), [](const ScreenLine& line) { return line.radii.x; });
    lines.resize(std::min(lines.size(), most_lines));
    const vec2 pivot = frame.view.pixel(first.start), across(std::cos(turn), std::sin(turn));
    const auto turned = [&](vec2 pixel) {
        const vec2 arm = pixel - pivot;
        return to_imgui((pivot + across * arm.x + vec2(-across.y, across.x) * arm.y) / framebuffer_scale());
    };
    const bool on_white = !outdoors(frame.state.look) && !app.document.scene().settings.explain.shown;
    const ImU32 colour = on_white ? theme::red : IM_COL32(255, 244, 214, 210);
    ImDrawList& canvas = *ImGui::GetBackgroundDrawList();
    for (const ScreenLine& line : lines) canvas.AddLine(turned(line.a), turned(line.b), colour, scaled(1));
    canvas.AddCircle(turned(pivot), first.thickness / 2 * frame.view.scale / framebuffer_scale() + scaled(5), colour, 0,
                     scaled(2));
}

void draw_pointed_branch(const App& app) {
    const SegmentIndex::Segment* segment =
        app.pointed != 0 && app.shown.segment_index ? app.shown.segment_index->find(app.pointed) : nullptr;
    probe::note("pointed", segment ? "yes" : "no");
    if (!segment) return;
    const Tool tool = app.garden.tool;
    if (tool == Tool::tie) return trace_branch(app, app.shown.segment_index->pivot_for(*segment));
    const Settings& settings = app.document.scene().settings;
    probe::note("branch", fmt::format("age {} load {}", segment->age, segment->load));
    if (tool != Tool::scissors && settings.explain.topic >= Explain::Topic::pipes) return;  // the picture tells of it
    trace_branch(app, *segment);
    const std::string load = with_thousands(segment->load) + (segment->load == 1 ? " segment" : " segments");
    const std::string age = segment->lives ? fmt::format("{} years", segment->age / settings.steps_per_year)
                                           : fmt::format("{} steps", segment->age);
    const std::string words = tool == Tool::scissors
                                  ? fmt::format("{}  {}", icon::cut, load)
                                  : fmt::format("Age: {}\nThickness: {}\nCarries: {}", age,
                                                length_in_words(segment->thickness * settings.land.unit), load);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, scaled(8, 5));
    ImGui::BeginTooltip();
    ui::text(words);
    ImGui::EndTooltip();
    ImGui::PopStyleVar();
}

}  // namespace sapwood
