// What the user gives the tree: a word or a picture to fill, a trunk to follow, obstacles, roots, leaves and bark.
#include "scene/assets/painting.hpp"
#include "viewer/actions.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/scene_actions.hpp"
#include "viewer/shape_actions.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

using theme::scaled;

// Half of the width that is left for a control after its label.
float half_width() { return std::floor((ImGui::GetContentRegionAvail().x - theme::icon_room() - scaled(3)) / 2); }

void pen_button(App& app, Pen pen, const char* name, const char* glyph, std::string_view tip, float width) {
    if (ui::button(name, fmt::format("{}  {}", glyph, name), tip, width, app.shape_tools.pen == pen))
        actions::select_tool(app, pen);
}

void draw_brush(App& app) {
    ui::label("By hand", "Paint the shape on the picture.");
    const float width = half_width();
    pen_button(app, Pen::brush, "Paint", icon::brush, "Drag on the picture, and the crown grows to fill the paint",
               width);
    if (is_painting(actions::present_shoots(app).shape)) {
        ImGui::SameLine(0, scaled(3));
        pen_button(app, Pen::eraser, "Erase", icon::eraser, "Rub out part of the painting", width);
    }
    if (app.shape_tools.pen != Pen::brush && app.shape_tools.pen != Pen::eraser) return;
    ui::label("Brush", "Its radius, as a share of the tree's height.");
    ui::slider("brush", app.shape_tools.brush, {1.5, 20}, "%");
    app.shape_tools.brush = std::clamp(app.shape_tools.brush, 1., 50.);
}

std::string on_one_line(std::string text) {
    for (std::size_t at = 0; (at = text.find('\n', at)) != text.npos;) text.replace(at, 1, "\\n");
    return text;
}

// Three sliders in one row.
void draw_vector(const char* name, std::string_view tip, vec3& vector, Range range) {
    ui::label(name, tip);
    const float width = std::floor((ImGui::GetContentRegionAvail().x - scaled(8)) / 3);
    for (int axis = 0; axis < 3; ++axis) {
        if (axis > 0) ImGui::SameLine(0, scaled(3));
        ImGui::SetNextItemWidth(width);
        double value = vector[axis];
        if (ui::slider(fmt::format("{} {}", name, "xyz"[axis]).c_str(), value, range, ""))
            vector[axis] = static_cast<float>(value);
    }
}

void draw_selected_obstacle(App& app, const Obstacles& obstacles) {
    if (obstacles.empty()) return;
    std::vector<std::string> names;
    for (const Obstacle& obstacle : obstacles)
        names.push_back(
            fmt::format("{}. {}", names.size() + 1, obstacle.shape == Obstacle::Shape::box ? "Box" : "Ball"));
    auto selected = actions::selected_obstacle(app);
    ui::label("Selected", "While this page is open, obstacles can be picked and dragged on the picture.");
    if (const auto picked = ui::menu("pick obstacle", selected ? names[app.shape_tools.obstacle] : "None", names)) {
        app.shape_tools.obstacle = *picked;
        return;
    }
    if (!selected) return;
    ImGui::SameLine(0, scaled(2));
    if (ui::icon_button("remove obstacle", icon::bin, "Take it away (Delete)")) return actions::remove_obstacle(app);
    const double stature = actions::stature(app);
    draw_vector("Centre", "Its x, y and z. y is up.", selected->centre, {-stature, stature});
    draw_vector("Size", "Its width, height and depth.", selected->size, {0.01 * stature, 2 * stature});
    actions::change_obstacle(app, *selected);
}

}  // namespace

// A text field for a word or a file name.
void draw_asset(App& app, Address address, const Asset& asset) {
    const std::string key(address.parameter->key);
    const bool is_file = key != "crown.text";
    if (is_file) ImGui::SetNextItemWidth(-2 * theme::icon_room());
    probe::note("value of " + key, asset.text);
    if (const auto typed = ui::text_entry(key.c_str(), on_one_line(asset.text))) {
        actions::attempt(app, [&] { actions::give(app, address, *typed); });
        actions::end_gesture(app);  // the click that ended the typing may begin another
    }
    if (!is_file) return;
    ImGui::SameLine(0, scaled(2));
    if (ui::icon_button(("choose " + key).c_str(), icon::open, "Choose a file, or drop one on the window"))
        actions::ask_for_asset(app, address);
}

void draw_trunk_pen(App& app, const Path& path) {
    const float width = half_width();
    pen_button(app, Pen::trunk, "Draw", icon::pencil, "Draw a line up from the ground, and the trunk follows it",
               width);
    if (path.empty()) return;
    ImGui::SameLine(0, scaled(3));
    if (ui::button("clear trunk", "Clear", "Let the trunk go its own way", width))
        actions::change_throughout(app, actions::address_for(app, "trunk.path"), Path());
}

void draw_obstacle_buttons(App& app) {
    const float width = half_width();
    for (const Obstacle::Shape shape : {Obstacle::Shape::box, Obstacle::Shape::ball}) {
        const bool is_box = shape == Obstacle::Shape::box;
        if (!is_box) ImGui::SameLine(0, scaled(3));
        if (!ui::button(is_box ? "add box" : "add ball", is_box ? "+ Box" : "+ Ball", "Then drag it on the picture",
                        width))
            continue;
        actions::attempt(app, [&] { actions::add_obstacle(app, shape); });
        app.page = Page::shape;
    }
}

void draw_shape_page(App& app) {
    const Settings settings = actions::present_settings(app);
    if (!settings.kinds.empty()) draw_kind_choice(app);
    const auto row = [&](std::string_view key) {
        if (const Address address = actions::address_for(app, key); relevant(settings, address))
            draw_parameter(app, settings, address);
    };
    if (ui::heading("Grow into a shape")) {
        if (relevant(settings, actions::address_for(app, "crown.text"))) {
            row("crown.text");
            row("crown.font");
            row("crown.image");
            draw_brush(app);
            for (const char* key : {"crown.depth", "crown.size", "crown.lift", "crown.shift", "crown.turn"}) row(key);
            row("trunk.path");
        } else {
            ui::paragraph("Only shoots grow into a shape or along a line, and this tree grows by forks.");
        }
    }
    if (ui::heading("Obstacles")) {
        row("obstacles");
        draw_selected_obstacle(app, settings.obstacles);
    }
    if (ui::heading("Roots"))
        for (const char* key : {"roots.depth", "roots.spread", "roots.stones", "roots.colour"}) row(key);
    if (!ui::heading("Your own leaves and bark")) return;
    row("foliage.image");
    row("wood.image");
}

}  // namespace sapwood
