#pragma once

#include "viewer/app.hpp"

// What the user can do, whether by a button, a key or the pointer.
namespace sapwood::actions {

int present_step(const App& app);
Settings present_settings(const App& app);

// The age at which this scene's life ends.
int end_of_life(const App& app);

// Steering needs a past to keep and a future to change; otherwise a change regrows.
bool steering(const App& app);

// It throws, and changes nothing, if the value is an asset that cannot be loaded.
void change(App& app, Address address, const Value& value);

void cut_branch(App& app, Key branch);
void toggle_scissors(App& app);
void toggle_explain(App& app);

// Whether the pointer picks out the branch that it is on.
bool inspecting(const App& app);

int step_of(const Event& event);

// The sun's place is two edits, which move and go as one.
std::optional<Edit> other_half_of(const Scene& scene, const Event& event);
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

// The window then plays what a recording would hold, and the transport moves through that.
void show_film(App& app, bool shown);
void scrub_film(App& app, double frame);

// What Record would do, but with only an extension for a name.
Job recording(const App& app);

void screenshot(App& app);
void start_recording(App& app);

}  // namespace sapwood::actions
