// The tools that are dragged over the picture: the saw, the shears and the tie. Each shows what it would do, and does
// it when it is let go.
#include "viewer/garden_actions.hpp"
#include "viewer/input/picture_space.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/ui/probe.hpp"

namespace sapwood {
namespace {

using theme::scaled;

constexpr ImU32 doomed = IM_COL32(244, 118, 98, 70);

// To three digits, so that a saved scene is easy to read.
float rounded(float value, float scale) {
    const float step = std::pow(10.f, std::floor(std::log10(scale + 1e-9f)) - 2);
    return std::round(value / step) / (1 / step) + 0.f;
}

// Upright, unless the view is from above.
vec3 facing_the_eye(const View& view) { return view.back.y > 0.9f ? view.back : glm::cross(view.right, up); }

ImVec2 in_window(vec2 pixel) { return to_imgui(pixel / framebuffer_scale()); }

// A lone tree is sawn wherever the line is. In a forest, it saws the trees whose trunks it crosses.
void drag_saw(App& app, vec2 from, vec2 to, bool let_go) {
    const View& view = app.shown.frame.view;
    const std::vector<Stature>& trees = app.shown.statures;
    const float left = std::min(from.x, to.x), right = std::max(from.x, to.x);
    ImDrawList& canvas = *ImGui::GetBackgroundDrawList();
    std::vector<Cut> cuts;
    for (int number = 0; number < std::ssize(trees); ++number) {
        const Stature& tree = trees[number];
        const vec2 foot = view.pixel(tree.foot), top = view.pixel(tree.foot + up * tree.height);
        const auto place = on_plane(view, {foot.x, to.y}, tree.foot, facing_the_eye(view));
        const bool crosses = foot.x >= left && foot.x <= right && to.y < foot.y + scaled(4) * framebuffer_scale();
        if (!place || place->y >= tree.height || (trees.size() > 1 && !crosses)) continue;
        cuts.push_back({.confines = {.above = rounded(std::max(place->y, 0.f), tree.height)}});
        if (trees.size() > 1) cuts.back().tree = number;
        const float half = trees.size() > 1 ? scaled(5) * framebuffer_scale() : view.size.x;
        canvas.AddRectFilled(in_window({foot.x - half, trees.size() > 1 ? top.y : 0}), in_window({foot.x + half, to.y}),
                             doomed);
    }
    canvas.AddLine(in_window({left, to.y}), in_window({right, to.y}), theme::amber, scaled(3));
    if (let_go) actions::clip(app, std::move(cuts), app.garden.saw_every);
}

// A ball is dragged out from its centre, and a box from corner to corner. Round one tree a box is as deep as it is
// wide, and along several it is no deeper than it is high, as a hedge is.
void drag_shears(App& app, vec2 from, vec2 to, bool let_go) {
    const View& view = app.shown.frame.view;
    const auto a = on_plane(view, from, vec3(0), facing_the_eye(view)),
               b = on_plane(view, to, vec3(0), facing_the_eye(view));
    if (!a || !b) return;
    Obstacle kept{app.garden.shape, *a, vec3(2 * glm::distance(*a, *b))};
    if (kept.shape == Obstacle::Shape::box) {
        const float width = std::abs(glm::dot(*b - *a, view.right));
        const float height = std::abs(glm::dot(*b - *a, glm::cross(facing_the_eye(view), view.right)));
        const float depth = app.shown.statures.size() > 1 ? std::min(width, height) : width;
        const bool faces_z = std::abs(view.right.x) > std::abs(view.right.z);
        kept = {kept.shape, (*a + *b) / 2.f, {faces_z ? width : depth, height, faces_z ? depth : width}};
        outline_box(view, kept);
    } else {
        ImGui::GetBackgroundDrawList()->AddCircle(in_window(from), glm::distance(from, to) / framebuffer_scale(),
                                                  theme::amber, 64, scaled(2));
    }
    const float scale = glm::length(kept.size);
    for (int axis = 0; axis < 3; ++axis) {
        kept.centre[axis] = rounded(kept.centre[axis], scale);
        kept.size[axis] = std::max({rounded(kept.size[axis], scale), rounded(0.02f * scale, scale), 0.001f});
    }
    if (let_go) actions::clip(app, {{.confines = {.outside = kept}}}, app.garden.shear_every);
}

void drag_tie(App& app, vec2 to, bool let_go) {
    const View& view = app.shown.frame.view;
    const SegmentIndex::Segment* grabbed =
        app.shown.segment_index ? app.shown.segment_index->find(app.garden.grabbed) : nullptr;
    if (!grabbed) return;
    const SegmentIndex::Segment& pivot = app.shown.segment_index->pivot_for(*grabbed);
    const auto place = on_plane(view, to, grabbed->end, view.back);
    if (!place) return;
    const vec2 centre = view.pixel(pivot.start), was = view.pixel(grabbed->end) - centre, now = to - centre;
    trace_branch(app, pivot, std::atan2(was.x * now.y - was.y * now.x, glm::dot(was, now)));
    ImGui::GetBackgroundDrawList()->AddLine(in_window(centre), in_window(to), theme::amber, scaled(2));
    if (let_go) actions::tie_limb(app, pivot.key, unit_or(*place - pivot.start, up));
}

}  // namespace

DragTarget handle_garden_tools(App& app, vec2 pixel, bool on_picture) {
    const ImGuiIO& io = ImGui::GetIO();
    Garden& garden = app.garden;
    for (std::size_t tree = 0; tree < app.shown.statures.size() && garden.tool == Tool::saw && probe::enabled(); ++tree)
        probe::note_point(fmt::format("foot of tree {}", tree),
                          to_glm(on_screen(app.shown.frame.view, app.shown.statures[tree].foot)));
    if (app.drag_target == DragTarget::tool) {
        const bool let_go = !io.MouseDown[0];
        if (let_go) app.camera_mode = garden.camera_mode;
        if (glm::distance(pixel, garden.from) < scaled(10) * framebuffer_scale()) return DragTarget::nothing;
        if (garden.tool == Tool::saw) drag_saw(app, garden.from, pixel, let_go);
        if (garden.tool == Tool::shears) drag_shears(app, garden.from, pixel, let_go);
        if (garden.tool == Tool::tie) drag_tie(app, pixel, let_go);
        return DragTarget::nothing;
    }
    const bool starts =
        garden.tool == Tool::saw || garden.tool == Tool::shears || (garden.tool == Tool::tie && app.pointed != 0);
    if (!starts || !on_picture || !io.MouseClicked[0] || io.KeyShift || app.film_frame) return DragTarget::nothing;
    garden.from = pixel;
    garden.grabbed = app.pointed;
    garden.camera_mode = std::exchange(app.camera_mode, FrameWorker::CameraMode::hold);  // or the picture would slide
    return DragTarget::tool;
}

}  // namespace sapwood
