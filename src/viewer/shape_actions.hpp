#pragma once

#include "viewer/app.hpp"

// What the Shape page and its tools do. Each acts on the kind that the panel edits.
namespace sapwood::actions {

Address address_for(const App& app, std::string_view key);
Shoots present_shoots(const App& app);

// The tree's expected height, which sets the size of the tools and of new obstacles.
float stature(const App& app);

// Sets an asset parameter to a word or a file's path. Empty text clears it.
void give(App& app, Address address, std::string_view text);

// Handles a dropped file: opens a scene, uses a font for the crown's text, or asks what an image is for.
void take_dropped(App& app, const fs::path& path);

// A file that was chosen for one parameter. A cut-out is shown before it is used.
void take_for(App& app, Address address, const fs::path& path);

// A file from the page's picker goes to the value whose button opened that.
void take_picked(App& app, const fs::path& path);

// Selects a drawing tool, and turns the camera to a front view with room for the grown tree. Selecting the active tool
// deselects it.
void select_tool(App& app, Pen pen);
void finish_stroke(App& app);

void add_obstacle(App& app, Obstacle::Shape shape);

// These act on the selected obstacle.
std::optional<Obstacle> selected_obstacle(const App& app);
void change_obstacle(App& app, const Obstacle& obstacle);
void remove_obstacle(App& app);

}  // namespace sapwood::actions
