#include "scene/presets.hpp"
#include "viewer/actions.hpp"
#include "viewer/panels.hpp"
#include "viewer/widgets.hpp"

namespace sapwood {

void draw_preset_picker(App& app) {
    ui::label("Preset", "Start again from a built-in scene.");
    if (!ImGui::BeginCombo("##preset", app.document.name().c_str())) return;
    for (const Preset& preset : presets()) {
        const std::string name(preset.name);
        if (ImGui::Selectable(name.c_str())) actions::show_scene(app, load_preset(name), name);
        ui::tooltip(preset.description);
    }
    ImGui::EndCombo();
}

}  // namespace sapwood
