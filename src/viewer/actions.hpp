#pragma once

#include "viewer/app.hpp"

// What the user can do, whether by a button, a key or the pointer.
namespace sapwood::actions {

int present_step(const App& app);
Settings present_settings(const App& app);

// The age at which this scene's life ends.
int end_of_life(const App& app);

// Whether a change is recorded as an edit at the current step, instead of regrowing the tree. That needs Steer mode,
// and a tree that has started growing but not finished.
bool steering(const App& app);

// Sets a parameter. Throws, and changes nothing, if the value is an asset that cannot be loaded.
void change(App& app, Address address, const Value& value);

void cut_branch(App& app, Key branch);
void toggle_scissors(App& app);
void toggle_explain(App& app);

// Whether hovering highlights a branch, as it does with the scissors or Explain.
bool inspecting(const App& app);

int step_of(const Event& event);

// Moving the sun makes two edits, elevation and azimuth, which are moved and deleted together. Given one, this returns
// the other.
std::optional<Edit> paired_sun_edit(const Scene& scene, const Event& event);
void move_event(App& app, const Event& event, int step);
void remove_event(App& app, const Event& event);

void adopt(App& app, const Variation& variation);

// Whether time is passing and the picture changing with it.
bool running(const App& app);

// Play on a finished tree starts it again.
void toggle_play(App& app);
void step_forward(App& app);
void step_back(App& app);
void scrub(App& app, double age);
void restart(App& app);
void new_seed(App& app);
void change_speed(App& app, double factor);

// Gives the camera to the user; it stops following the tree.
void take_camera(App& app, const Camera& camera);
void frame_tree(App& app);

// Switches film preview on or off. The window then plays the frames of a recording, and the timeline scrubs those.
void show_film(App& app, bool shown);
void scrub_film(App& app, double frame);

// The job that Record would start. Its target is a placeholder with the right extension.
Job recording(const App& app);

void screenshot(App& app);
void start_recording(App& app);

}  // namespace sapwood::actions
