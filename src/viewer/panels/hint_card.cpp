// A card in a corner that suggests things to try. Each hint disappears once it has been followed.
#include "scene/day.hpp"
#include "view/sky_dome.hpp"
#include "viewer/actions.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {

using theme::scaled;

void draw_hints(App& app) {
    static constexpr std::array<std::pair<const char*, const char*>, Hints::count> hints{
        {{"sun", "Drag the sun"},
         {"cut", "Choose Cut, then a branch"},
         {"scrub", "Drag along the timeline"},
         {"record", "Record a GIF"}}};
    Settings settings = actions::present_settings(app);
    std::vector<int> shown;
    for (int hint = 0; hint < Hints::count; ++hint)
        if (app.hints.pending(static_cast<Hint>(hint)) &&
            (static_cast<Hint>(hint) != Hint::sun || relevant(settings, find_address("sun.elevation"))))
            shown.push_back(hint);
    if (shown.empty()) return;

    // A small view has room for one, and only above the tree, away from the sun.
    const Area view = layout_of(app).view;
    const bool roomy = view.size.x > scaled(700);
    if (!roomy && (!app.notice.text.empty() || app.exporter.running() || app.scissors || settings.explain.shown))
        return;
    const View& picture = app.shown.frame.view;
    follow_the_hour(settings);
    const bool sun_on_right = SkyDome(picture).pixel_of(direction(settings.sun)).x > picture.subject.centre().x;
    const vec2 pivot(roomy || !sun_on_right ? 1 : 0, roomy ? 1 : 0);
    ui::begin_card("hints", view.corner + scaled(10) + (view.size - scaled(20)) * pivot, pivot, 0.72f);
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
