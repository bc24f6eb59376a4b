// A card in a corner that suggests things to try. Each hint disappears once it has been followed.
#include "viewer/actions.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {

using theme::scaled;

void draw_hints(App& app) {
    static constexpr std::array<std::pair<const char*, const char*>, Hints::count> hints{
        {{"sun", "Drag the sun"},
         {"cut", "Choose Tend, then a branch"},
         {"scrub", "Drag along the timeline"},
         {"record", "Record a GIF"}}};
    const Settings settings = actions::present_settings(app);
    std::vector<int> shown;
    for (int hint = 0; hint < Hints::count; ++hint)
        if (app.hints.pending(static_cast<Hint>(hint)) &&
            (static_cast<Hint>(hint) != Hint::sun || relevant(settings, find_address("sun.elevation"))))
            shown.push_back(hint);
    if (shown.empty() || app.document.scene().lesson) return;

    // A small view has room for one, above the tree, and only while nothing else is said.
    const Area view = layout_of(app).view;
    const bool roomy = view.size.x > scaled(700);
    const bool has_words = !app.notice.text.empty() || !app.shown.message.empty() || app.exporter.running() ||
                           app.garden.tool != Tool::none || app.last_act || app.shape_tools.pen != Pen::none ||
                           app.selected;
    if (!roomy && (has_words || settings.explain.shown)) return;
    ui::begin_corner_card("hints", view, {1, roomy ? 1 : 0}, app.sun_on_screen, 0.72f);
    ImGui::BeginGroup();
    if (roomy) ui::text("Try this", theme::accent, theme::bold());
    for (const int hint : shown) {
        if (!roomy) ImGui::AlignTextToFramePadding();
        ui::text(hints.at(hint).second);
        probe::note_item(std::string("hint ") + hints.at(hint).first);
        if (!roomy) break;
    }
    ImGui::EndGroup();
    ImGui::SameLine();
    if (ui::icon_button("no hints", icon::close, "No more hints"))
        for (int hint = 0; hint < Hints::count; ++hint) app.hints.done(static_cast<Hint>(hint));
    ImGui::End();
}

}  // namespace sapwood
