#include "base/numbers.hpp"
#include "view/projection.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

using theme::scaled;

std::string length_in_words(float metres) {
    return metres < 0.01f ? fmt::format("{:.1f} mm", 1000 * metres)
           : metres < 1   ? fmt::format("{:.1f} cm", 100 * metres)
                          : fmt::format("{:.2f} m", metres);
}

// Highlights a branch: a line along each of its thickest segments, and a ring where it starts.
void trace(const Frame& frame, Key first, const std::unordered_set<Key>& carried, ImU32 colour) {
    constexpr std::size_t most_lines = 500;
    std::vector<ScreenLine> lines;
    std::optional<ScreenLine> start;
    each_branch(frame, [&](const ScreenLine& line, Key key) {
        if (key == first && !start) start = line;
        if (carried.contains(key) && line.radii.x > 0) lines.push_back(line);
    });
    std::ranges::sort(lines, std::greater(), [](const ScreenLine& line) { return line.radii.x; });
    lines.resize(std::min(lines.size(), most_lines));
    ImDrawList& canvas = *ImGui::GetBackgroundDrawList();
    for (const ScreenLine& line : lines)
        canvas.AddLine(to_imgui(line.a / framebuffer_scale()), to_imgui(line.b / framebuffer_scale()), colour,
                       scaled(1));
    if (start)
        canvas.AddCircle(to_imgui(start->a / framebuffer_scale()), start->radii.x / framebuffer_scale() + scaled(5),
                         colour, 0, scaled(2));
}

}  // namespace

void draw_pointed_branch(const App& app) {
    const SegmentIndex::Segment* segment =
        app.pointed != 0 && app.shown.segment_index ? app.shown.segment_index->find(app.pointed) : nullptr;
    probe::note("pointed", segment ? "yes" : "no");
    if (!segment) return;
    const bool on_white = !outdoors(app.shown.frame.state.look) && !app.shown.frame.overlay;
    trace(app.shown.frame, segment->key, app.shown.segment_index->carried_by(*segment),
          on_white ? theme::red : IM_COL32(255, 244, 214, 210));
    const std::string load = with_thousands(segment->load) + (segment->load == 1 ? " segment" : " segments");
    const std::string words =
        app.scissors ? fmt::format("{}  {}", icon::cut, load)
                     : fmt::format("Age: {} steps\nThickness: {}\nCarries: {}", segment->age,
                                   length_in_words(segment->thickness * app.shown.frame.state.land.unit), load);
    probe::note("branch", fmt::format("age {} load {}", segment->age, segment->load));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, scaled(8, 5));
    ImGui::BeginTooltip();
    ui::text(words);
    ImGui::EndTooltip();
    ImGui::PopStyleVar();
}

}  // namespace sapwood
