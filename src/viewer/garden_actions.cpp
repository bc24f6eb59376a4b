#include "viewer/garden_actions.hpp"

#include "viewer/actions.hpp"
#include "viewer/shape_actions.hpp"

namespace sapwood::actions {
namespace {

// A paused tree is shown at the end of the step, with no fall to wait for.
void tend(App& app, const char* effect, const std::function<void(Scene&, int step)>& make_change) {
    const int step = present_step(app);
    change_scene(app, [&](Scene& scene) { make_change(scene, step); });
    app.last_act_effect = effect;
    app.hints.done(Hint::cut);
    if (app.playback.playing) return;
    app.playback.cleared = step;
    app.playback.age = step;
}

}  // namespace

void toggle_tool(App& app, Tool tool) {
    if (tool == Tool::tie && !any_lives(app.document.scene().settings))
        refuse("only a living tree, such as the oak or the apple, can be tied");
    if (app.shape_tools.pen != Pen::none) select_tool(app, Pen::none);
    app.garden.tool = app.garden.tool == tool ? Tool::none : tool;
    app.garden.last_used = tool == Tool::tie || tool == Tool::none ? app.garden.last_used : tool;
    app.variation_grid.shown = false;
    app.film_frame.reset();
}

void cut_branch(App& app, Key branch) {
    tend(app, "A branch was cut.", [&](Scene& scene, int step) {
        add_cut(scene, {step, branch, any_lives(scene.settings)});
    });
}

void clip(App& app, std::vector<Cut> cuts, int every) {
    if (cuts.empty()) return;
    tend(app, cuts[0].confines.above ? "The top was sawn off." : "The crown was clipped.", [&](Scene& scene, int step) {
        for (Cut& cut : cuts) {
            cut.step = step;
            cut.every = any_lives(scene.settings) ? every : 0;
            add_cut(scene, cut);
        }
    });
}

void tie_limb(App& app, Key first, vec3 direction) {
    tend(app, "A limb was tied.", [&](Scene& scene, int step) {
        add_tie(scene, {step, first, glm::round(direction * 1000.f) / 1000.f + 0.f,
                        1. * step / scene.settings.steps_per_year});
    });
}

}  // namespace sapwood::actions
