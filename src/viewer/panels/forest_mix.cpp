// The controls for a forest's kinds.
#include "scene/files/presets.hpp"
#include "scene/limits.hpp"
#include "scene/mix.hpp"
#include "viewer/actions.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

std::vector<std::string> kind_names(const App& app) {
    std::vector<std::string> names;
    for (const Species& kind : app.document.scene().settings.kinds)
        names.push_back(fmt::format("{}. {}", names.size() + 1, kind.name));
    return names;
}

const std::vector<std::string>& single_trees() {
    static const std::vector<std::string> names = [] {
        std::vector<std::string> found;
        for (const Preset& preset : presets())
            if (load_preset(preset.name).settings.forest.trees == 1) found.emplace_back(preset.name);
        return found;
    }();
    return names;
}

}  // namespace

void draw_kind_choice(App& app) {
    std::vector<std::string> names = kind_names(app);
    names.insert(names.begin(), "All kinds");
    ImGui::Spacing();
    ui::label("Kind", "Which of the forest's kinds these controls change.");
    if (const auto picked = ui::menu("kind", names[app.kind + 1], names)) app.kind = *picked - 1;
}

void draw_forest_mix(App& app) {
    const std::vector<std::string> names = kind_names(app);
    if (names.size() < limit::kinds) {
        ui::label("Add a kind", "Adds a preset's tree, scaled to suit the forest. Its weight is on the Growth page.");
        if (const auto picked = ui::menu("add kind", "", single_trees()))
            app.document.change([&](Scene& scene) { add_kind(scene, single_trees()[*picked], app.document.name()); });
    }
    if (names.size() < 2) return;
    ui::label("Remove a kind", "Takes one kind out of the mix.");
    if (const auto picked = ui::menu("remove kind", "", names))
        actions::change_scene(app, [&](Scene& scene) { remove_kind(scene, *picked); });
}

}  // namespace sapwood
