#pragma once

#include "viewer/app.hpp"
#include "viewer/ui/gui.hpp"

// The parts of the window, each in a file of its own. Sizes are in window units.
namespace sapwood {

struct Layout {
    std::optional<Area> side_panel, transport;
    Area view;  // the rest of the window, where the tree is drawn
};
Layout layout_of(const App& app);
bool timeline_has_own_row();          // as on a phone
bool header_scrolls(const App& app);  // the side panel is too short to keep its title and search box in view

// While the Export page is open or the film is playing, the view shows what a recording will hold, inside an outline.
bool outlining(const App& app);
Area export_area(const App& app);
void draw_export_outline(const App& app);

void draw_side_panel(App& app);
void draw_preset_picker(App& app);
void draw_parameter_page(App& app, Section::Page page);
void draw_parameter(App& app, const Settings& settings, Address address);

// The control alone, for a number, a colour or a choice that is not the scene's own. Returns whether it was changed.
bool edit_value(const App& app, const char* name, Address address, Value& value);

// Under a control that shows nothing until a season, the wind or the like has come, says so.
void draw_wait(const Settings& settings, Address address);

// The controls for the values that are not numbers, colours or choices.
void draw_asset(App& app, Address address, const Asset& asset);
void draw_trunk_pen(App& app, const Path& path);
void draw_obstacle_buttons(App& app);

void draw_search_results(App& app);
void draw_start_page(App& app);
void draw_shape_page(App& app);
void draw_offered_picture(App& app);
void draw_seed(App& app);
void draw_mode(App& app);
void draw_variations(App& app);
void draw_hints(App& app);
void draw_kind_choice(App& app);
void draw_forest_mix(App& app);
void draw_export_page(App& app);
void draw_film_settings(App& app);
void draw_sweeps(App& app);
void draw_transport(App& app);
void draw_timeline(App& app, float width);
void draw_selected_event(App& app);
void draw_notices(App& app);
void draw_garden_tools(App& app, float width);
void draw_tree_status(App& app);
void draw_lesson(App& app);
void draw_comparison(App& app);
void draw_help(App& app);

void handle_shortcut(App& app, KeyPress press);
void handle_pointer(App& app);

// These return the drag that a press in this frame starts, if any.
DragTarget handle_shape_tools(App& app, vec2 pixel, bool on_picture);
DragTarget handle_garden_tools(App& app, vec2 pixel, bool on_picture);

// Highlights a branch, turned about its start by an angle on the screen, in radians.
void trace_branch(const App& app, const SegmentIndex::Segment& first, float turn = 0);

// Highlights the branch under the pointer, with a tooltip for the scissors, a tie or Explain.
void draw_pointed_branch(const App& app);

}  // namespace sapwood
