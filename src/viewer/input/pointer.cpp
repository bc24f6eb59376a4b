// What the pointer does over the picture: moves the camera, drags the sun, and cuts branches.
#include <utility>

#include "scene/day.hpp"
#include "scene/parameters/values.hpp"
#include "view/projection.hpp"
#include "view/sky_dome.hpp"
#include "viewer/actions.hpp"
#include "viewer/garden_actions.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

using theme::scaled;

float limited(std::string_view key, float value) {
    return std::get<float>(nearest_value(*find_address(key).parameter, value));
}

// Moves the picture by `shift`, then magnifies it about `pivot`; both are in pixels.
void pan_and_zoom(App& app, vec2 shift, float magnify, vec2 pivot) {
    Camera camera = app.document.scene().settings.camera;
    const Framing& framing = app.shown.shot.framing;
    const View& shown = app.shown.frame.view;
    const auto view_of = [&](const Camera& eye) {
        return make_view(eye, framing, app.shown.frame.state, shown.size, shown.subject);
    };
    const View before = view_of(camera);
    camera.zoom = limited("camera.zoom", camera.zoom * magnify);
    const View after = view_of(camera);
    Camera panned = camera;
    panned.pan_x += 1;
    const vec2 wanted_origin = pivot + (before.origin + shift - pivot) * (after.scale / before.scale);
    const vec2 pan = (after.origin - wanted_origin) / (after.origin.x - view_of(panned).origin.x);
    camera.pan_x = limited("camera.pan_x", camera.pan_x + pan.x);
    camera.pan_y = limited("camera.pan_y", camera.pan_y - pan.y);
    actions::move_camera(app, camera);
}

void orbit(App& app, vec2 moved) {
    Camera camera = app.document.scene().settings.camera;
    camera.yaw = std::remainder(camera.yaw - 35 * moved.x / scaled(100), 360.f);
    camera.pitch = limited("camera.pitch", camera.pitch + 18 * moved.y / scaled(100));
    actions::move_camera(app, camera);
}

void drag_sun(App& app, vec2 pixel) {
    const vec3 toward = SkyDome(app.shown.frame.view).direction_at(pixel);
    const auto tenths = [](float radians) { return std::round(radians / degree * 10) / 10 + 0.f; };
    if (actions::present_settings(app).sky.hour != 0) actions::change(app, find_address("sky.hour"), 0.f);
    app.hints.done(Hint::sun);
    actions::change(app, find_address("sun.elevation"),
                    limited("sun.elevation", tenths(std::asin(saturate(toward.y)))));
    actions::change(app, find_address("sun.azimuth"), tenths(std::atan2(toward.x, toward.z)));
}

// Draws the sun's handle where the picture has no sun of its own, and says whether the pointer is on it.
bool show_sun(App& app) {
    Settings settings = actions::present_settings(app);
    follow_the_hour(settings);
    if (app.film_frame || !relevant(settings, find_address("sun.elevation"))) return false;
    const View& view = app.shown.frame.view;
    const SkyDome dome(view, scatters(settings));
    const vec2 drawn = dome.pixel_of(direction(settings.sun)), margin(scaled(18) * framebuffer_scale());
    const vec2 in_reach =
        glm::min(glm::max(drawn, view.subject.corner + margin), view.subject.corner + view.subject.size - margin);
    const bool in_picture = outdoors(settings.look) && !settings.explain.shown && in_reach == drawn &&
                            dome.visibility(direction(settings.sun)) > 0.5f;
    const vec2 sun = in_reach / framebuffer_scale();
    app.sun_on_screen = sun;
    const bool pointed_at = glm::distance(sun, to_glm(ImGui::GetMousePos())) < scaled(26);
    probe::note_point("sun", sun);
    ImDrawList& canvas = *ImGui::GetBackgroundDrawList();
    if (app.drag_target == DragTarget::sun || (pointed_at && app.drag_target == DragTarget::nothing))
        canvas.AddCircle(to_imgui(sun), scaled(26), theme::amber, 0, scaled(2));
    if (!in_picture && pointed_at && app.drag_target == DragTarget::nothing && !ImGui::GetIO().WantCaptureMouse)
        ImGui::SetTooltip("The sun is out of sight. Drag this to move it.");
    if (!in_picture && app.panel_visible) {
        canvas.AddCircleFilled(to_imgui(sun), scaled(7), theme::amber);
        for (int ray = 0; ray < 8; ++ray) {
            const vec2 out(std::cos(ray * pi / 4), std::sin(ray * pi / 4));
            canvas.AddLine(to_imgui(sun + out * scaled(10)), to_imgui(sun + out * scaled(14)), theme::amber, scaled(2));
        }
    }
    return pointed_at;
}

void note_a_branch(const Frame& frame) {
    std::optional<ScreenLine> thickest;
    each_branch(frame, [&](const ScreenLine& line, Key) {
        const bool off_the_trunk = std::abs(line.a.x - frame.view.origin.x) > frame.view.size.y / 10;
        if (off_the_trunk && (!thickest || line.radii.x > thickest->radii.x)) thickest = line;
    });
    if (thickest) probe::note_point("a limb", (thickest->a + thickest->b) / (2 * framebuffer_scale()));
}

}  // namespace

void handle_pointer(App& app) {
    const ImGuiIO& io = ImGui::GetIO();
    app.sun_on_screen.reset();
    if (app.variation_grid.shown) return;
    const bool on_sun = app.shape_tools.pen == Pen::none && show_sun(app);
    if (probe::enabled() && !app.playback.playing) note_a_branch(app.shown.frame);
    const bool on_picture = !io.WantCaptureMouse && ImGui::IsMousePosValid();
    const vec2 pointer = to_glm(io.MousePos) * framebuffer_scale(), moved = to_glm(io.MouseDelta);

    // Pick only when the pointer moves or clicks, so that a branch that sways under a still pointer is not highlighted.
    const bool looks_again = moved != vec2(0) || (io.MouseClicked[0] && app.pointed == 0);
    if (!actions::inspecting(app) || !on_picture || on_sun || app.drag_target > DragTarget::branch ||
        io.MouseWheel != 0)
        app.pointed = 0;
    else if (looks_again && app.drag_target == DragTarget::nothing)
        app.pointed = branch_at(app.shown.frame, pointer, scaled(theme::touch() ? 16 : 6) * framebuffer_scale());

    if (on_picture || !theme::touch()) app.examined = app.pointed;

    if (on_picture && io.MouseWheel != 0)
        pan_and_zoom(app, {0, 0}, std::pow(Touch::zoom_per_notch, io.MouseWheel), pointer);
    const DragTarget taken = std::max(handle_shape_tools(app, pointer, on_picture && !on_sun),
                                      handle_garden_tools(app, pointer, on_picture && !on_sun));
    if (taken != DragTarget::nothing)
        app.drag_target = taken;
    else if (on_picture && io.MouseClicked[0])
        app.drag_target = on_sun ? DragTarget::sun : io.KeyShift ? DragTarget::pan : DragTarget::branch;
    if (on_picture && (io.MouseClicked[1] || io.MouseClicked[2]) && app.drag_target != DragTarget::tool)
        app.drag_target = DragTarget::pan;
    if (app.drag_target == DragTarget::branch && ImGui::IsMouseDragging(0, scaled(5)))
        app.drag_target = DragTarget::orbit;
    if (moved != vec2(0)) {
        if (app.drag_target == DragTarget::sun) drag_sun(app, pointer);
        if (app.drag_target == DragTarget::orbit) orbit(app, moved);
        if (app.drag_target == DragTarget::pan) pan_and_zoom(app, moved * framebuffer_scale(), 1, pointer);
    }
    if (!ImGui::IsAnyMouseDown() && std::exchange(app.drag_target, DragTarget::nothing) == DragTarget::branch) {
        app.selected.reset();
        if (app.garden.tool == Tool::scissors && app.pointed != 0)
            actions::cut_branch(app, std::exchange(app.pointed, 0));
    }
    if (on_picture && (on_sun || (app.garden.tool != Tool::none && app.pointed != 0)))
        ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
}

}  // namespace sapwood
