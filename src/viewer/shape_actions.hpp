#pragma once

#include "viewer/app.hpp"

// What the Shape page and its tools do. Each acts on the kind that the panel edits.
namespace sapwood::actions {

Address address_for(const App& app, std::string_view key);
Shoots present_shoots(const App& app);

// The height by which tools and new obstacles are sized.
float stature(const App& app);

// Gives a parameter a word or a file; nothing clears it.
void give(App& app, Address address, std::string_view text);

// A scene opens, a font is taken, and an image waits for the user to say what it is for.
void take_dropped(App& app, const fs::path& path);

// Faces the tree square on, with room for it to grow. The same pen again puts it away.
void take_up(App& app, Pen pen);
void finish_stroke(App& app);

void add_obstacle(App& app, Obstacle::Shape shape);

// These are of the selected one.
std::optional<Obstacle> selected_obstacle(const App& app);
void change_obstacle(App& app, const Obstacle& obstacle);
void remove_obstacle(App& app);

}  // namespace sapwood::actions
