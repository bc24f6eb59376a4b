// What the pointer does over the picture.
#include "viewer/actions.hpp"
#include "viewer/panels.hpp"
#include "viewer/widgets.hpp"

namespace sapwood {
namespace {

vec2 in_pixels(ImVec2 units) { return to_glm(units) * to_glm(ImGui::GetIO().DisplayFramebufferScale); }

// Moves the picture by `shift`, then magnifies it about `pivot`; both are in pixels.
void pan_and_zoom(App& app, vec2 shift, float magnify, vec2 pivot) {
    Camera camera = app.document.scene().settings.camera;
    const Framing& framing = app.shown.framing;
    const View& shown = app.shown.picture.view;
    const float pixels_a_pan = make_view(camera, framing, 0, shown.size, shown.subject).scale *
                               std::max(framing.high.y - framing.low.y, framing.size * 1e-3f);
    const auto limited = [](std::string_view key, float value) {
        const Range range = find_address(key).parameter->range;
        return static_cast<float>(std::clamp<double>(value, range.low, range.high));
    };
    const float zoom = limited("camera.zoom", camera.zoom * magnify);
    const vec2 pan = ((pivot - shown.subject.centre()) * (1 - camera.zoom / zoom) - shift) / pixels_a_pan;
    camera.zoom = zoom;
    camera.pan_x = limited("camera.pan_x", camera.pan_x + pan.x);
    camera.pan_y = limited("camera.pan_y", camera.pan_y - pan.y);
    actions::take_camera(app, camera);
}

}  // namespace

void handle_pointer(App& app) {
    const ImGuiIO& io = ImGui::GetIO();
    if (io.WantCaptureMouse || !ImGui::IsMousePosValid()) return;
    const vec2 pointer = in_pixels(io.MousePos), moved = in_pixels(io.MouseDelta);
    if (io.MouseWheel != 0) pan_and_zoom(app, {0, 0}, std::pow(1.15f, io.MouseWheel), pointer);
    if (ImGui::IsAnyMouseDown() && moved != vec2(0)) pan_and_zoom(app, moved, 1, pointer);
}

}  // namespace sapwood
