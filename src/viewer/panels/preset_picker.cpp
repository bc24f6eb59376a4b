#include "scene/files/presets.hpp"
#include "viewer/actions.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

using theme::scaled;

vec2 tile_size() { return to_glm(scaled(128, 92)); }

void draw_tile(App& app, std::size_t index) {
    const Preset& preset = presets()[index];
    const std::string name(preset.name);
    const vec2 low = to_glm(ImGui::GetCursorScreenPos()), high = low + tile_size();
    if (ImGui::InvisibleButton(name.c_str(), to_imgui(tile_size() + vec2(0, scaled(22))))) {
        actions::show_preset(app, name);
        ImGui::CloseCurrentPopup();
    }
    if (!ImGui::IsItemVisible()) return;
    probe::note_item("preset " + name);
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    const vec2 pixels = tile_size() * to_glm(ImGui::GetIO().DisplayFramebufferScale);
    if (const GLuint texture = app.thumbnails.texture(index, pixels)) {
        // NOLINTNEXTLINE(performance-no-int-to-ptr): Dear ImGui carries texture names as pointers
        canvas.AddImageRounded(reinterpret_cast<ImTextureID>(std::uintptr_t{texture}), to_imgui(low), to_imgui(high),
                               {0, 0}, {1, 1}, IM_COL32_WHITE, scaled(6));
        probe::note("thumbnail " + name, "yes");
    } else {
        canvas.AddRectFilled(to_imgui(low), to_imgui(high), theme::field, scaled(6));
    }
    const bool lit = ImGui::IsItemHovered() || name == app.document.name();
    if (lit) canvas.AddRect(to_imgui(low), to_imgui(high), theme::accent, scaled(6), 0, scaled(2));
    canvas.AddText({low.x + scaled(2), high.y + scaled(2)}, lit ? theme::accent : theme::text, name.c_str());
    ui::tooltip(preset.description);
}

}  // namespace

void draw_preset_picker(App& app) {
    ui::label("Preset", "Start again from a built-in scene.");
    const std::string face = fmt::format("{}  {}", app.document.name(), icon::down);
    if (ui::button("presets", face, "", ImGui::CalcItemWidth())) ImGui::OpenPopup("gallery");

    const vec2 room = to_glm(ImGui::GetIO().DisplaySize) - to_glm(scaled(60, 110));
    const int columns = std::clamp(static_cast<int>(room.x / (tile_size().x + scaled(6))), 1, 7);
    ImGui::SetNextWindowPos(scaled(14, 80));
    ImGui::SetNextWindowSizeConstraints({0, 0}, {FLT_MAX, room.y});
    if (!ImGui::BeginPopup("gallery", ImGuiWindowFlags_NoMove)) return;
    if (ui::escape_pressed()) ImGui::CloseCurrentPopup();
    for (std::size_t index = 0; index < presets().size(); ++index) {
        if (index % columns != 0) ImGui::SameLine();
        draw_tile(app, index);
    }
    ImGui::EndPopup();
}

}  // namespace sapwood
