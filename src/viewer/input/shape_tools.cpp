// The pointer's work on the Shape page: painting a crown, drawing a trunk, and dragging obstacles.
#include <utility>

#include "growth/rules/shape/targets.hpp"
#include "scene/assets/painting.hpp"
#include "viewer/actions.hpp"
#include "viewer/input/picture_space.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/shape_actions.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

using theme::scaled;

constexpr ImU32 paint_colour = IM_COL32(255, 236, 170, 90);

struct Touched {
    int obstacle = -1;
    float depth = std::numeric_limits<float>::max();
};

Touched obstacle_at(const View& view, const Obstacles& obstacles, vec2 pixel) {
    Touched nearest;
    for (int i = 0; i < std::ssize(obstacles); ++i)
        if (const auto depth = hit(obstacles[i], view.eye(), view.ray(pixel));
            depth && *depth > 0 && *depth < nearest.depth)
            nearest = {i, *depth};
    return nearest;
}

// Drags in the vertical plane that faces the camera, or horizontally when seen from above. It snaps to the ground.
void drag_obstacle(App& app, vec2 pixel) {
    const View& view = app.shown.frame.view;
    auto obstacle = actions::selected_obstacle(app);
    if (!obstacle) return;
    const vec3 facing = view.back.y > 0.7f ? up : glm::cross(view.right, up);
    const auto place = on_plane(view, pixel, obstacle->centre + app.shape_tools.grabbed, facing);
    if (!place) return;
    obstacle->centre = *place - app.shape_tools.grabbed;
    if (std::abs(obstacle->centre.y - obstacle->size.y / 2) < 0.03f * actions::stature(app))
        obstacle->centre.y = obstacle->size.y / 2;
    actions::change_obstacle(app, *obstacle);
}

// Draws the painted crown shape, as one rectangle for each horizontal run of pixels.
void show_painting(const View& view, const Shoots& shoots) {
    const Bitmap& shape = *shoots.shape.image.bitmap();
    const Targets::Placement placement = place_shape(shoots, vec3(0), 0);
    const auto corner = [&](int x, int y) {
        return on_screen(view, placement.foot + vec3(x - 0.5f * shape.size.x, shape.size.y - y, 0) *
                                                    (placement.width / shape.size.x));
    };
    for (int y = 0; y < shape.size.y; ++y)
        for (int x = 0, start = 0; x <= shape.size.x; ++x) {
            if (x < shape.size.x && shape[{x, y}].a > 0) continue;
            if (start < x)
                ImGui::GetBackgroundDrawList()->AddRectFilled(corner(start, y), corner(x, y + 1), paint_colour);
            start = x + 1;
        }
}

void show_pen(const App& app, bool on_picture) {
    const View& view = app.shown.frame.view;
    ImDrawList& canvas = *ImGui::GetBackgroundDrawList();
    const bool is_trunk = app.shape_tools.pen == Pen::trunk;
    const float radius = is_trunk ? scaled(3)
                                  : static_cast<float>(app.shape_tools.brush) / 100 * actions::stature(app) *
                                        view.scale / framebuffer_scale();
    const ImU32 colour = app.shape_tools.pen == Pen::eraser ? theme::dim : theme::amber;
    if (const Shoots shoots = actions::present_shoots(app); !is_trunk && is_painting(shoots.shape))
        show_painting(view, shoots);
    for (const vec3* last = nullptr; const vec3& point : app.shape_tools.stroke) {
        canvas.AddCircleFilled(on_screen(view, point), radius, colour);
        if (last) canvas.AddLine(on_screen(view, *last), on_screen(view, point), colour, 2 * radius);
        last = &point;
    }
    if (is_trunk) canvas.AddCircle(on_screen(view, vec3(0)), scaled(14), theme::amber, 0, scaled(2));
    if (on_picture) canvas.AddCircle(ImGui::GetMousePos(), radius, colour, 0, scaled(1.5f));
}

}  // namespace

DragTarget handle_shape_tools(App& app, vec2 pixel, bool on_picture) {
    const ImGuiIO& io = ImGui::GetIO();
    const View& view = app.shown.frame.view;
    ShapeTools& shape_tools = app.shape_tools;
    probe::note_point("foot", to_glm(on_screen(view, vec3(0))));
    const bool pressed = on_picture && io.MouseClicked[0] && !io.KeyShift;
    if (shape_tools.pen != Pen::none) {
        const auto place = on_plane(view, pixel, vec3(0), {0, 0, 1});
        const bool moved = shape_tools.stroke.empty() || to_glm(io.MouseDelta) != vec2(0);
        if ((pressed || app.drag_target == DragTarget::pen) && place && moved)
            shape_tools.stroke.emplace_back(place->x, place->y, 0);
        show_pen(app, on_picture);
        if (app.drag_target == DragTarget::pen && !io.MouseDown[0]) actions::finish_stroke(app);
        return pressed ? DragTarget::pen : DragTarget::nothing;
    }
    shape_tools.stroke.clear();
    if (app.drag_target == DragTarget::obstacle && !io.MouseDown[0]) app.camera_mode = shape_tools.camera_mode;
    if (app.page != Page::shape || !app.panel_visible || app.film_frame || app.garden.tool != Tool::none)
        return DragTarget::nothing;
    const Obstacles obstacles = actions::present_settings(app).obstacles;
    if (const auto selected = actions::selected_obstacle(app)) {
        outline_box(view, *selected);
        probe::note_point("obstacle", to_glm(on_screen(view, selected->centre)));
    }
    if (app.drag_target == DragTarget::obstacle && to_glm(io.MouseDelta) != vec2(0)) drag_obstacle(app, pixel);
    const Touched touched =
        on_picture && app.drag_target == DragTarget::nothing ? obstacle_at(view, obstacles, pixel) : Touched();
    if (touched.obstacle >= 0) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    if (pressed) shape_tools.obstacle = touched.obstacle;
    if (!pressed || touched.obstacle < 0) return DragTarget::nothing;
    shape_tools.grabbed = view.eye() + view.ray(pixel) * touched.depth - obstacles[touched.obstacle].centre;
    shape_tools.camera_mode = std::exchange(
        app.camera_mode, FrameWorker::CameraMode::hold);  // or the picture would slide from under the pointer
    return DragTarget::obstacle;
}

}  // namespace sapwood
