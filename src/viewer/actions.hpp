#pragma once

#include "viewer/app.hpp"

// What the user can do, whether by a button, a key or the pointer.
namespace sapwood::actions {

int present_step(const App& app);
Settings present_settings(const App& app);

// The age at which this scene's stills and films end.
int end_of_life(const App& app);

// The age at which playing stops. For a tree that goes on, it is far beyond end_of_life.
int end_of_play(const App& app);

// It grows as the tree is watched past the end of its life.
double end_of_timeline(const App& app);

// In steps a second. It follows the film's curve, and past the end of the life it is calm.
double pace(const App& app);

// Changes the scene as part of the present gesture. If edits or cuts are lost by it, a notice says so and offers undo.
void change_scene(App& app, const std::function<void(Scene&)>& make_change);
void end_gesture(App& app);

// Sets a parameter: from this step on in Steer mode, and otherwise for the whole life. Throws, and changes nothing, if
// the value is an asset that cannot be loaded.
void change(App& app, Address address, const Value& value);
void change_throughout(App& app, Address address, const Value& value);

void undo(App& app);
void redo(App& app);

void toggle_explain(App& app);

// Starts with the first of the founding sliders, or stops.
void toggle_compare(App& app);

// Gives the first of the two trees a value that is clearly unlike the scene's own.
void compare_by(App& app, Address address);

// Fixes the scale with room for the grown tree, or frees it.
void toggle_fixed_scale(App& app);

// Whether hovering highlights a branch, as it does with the scissors, a tie or Explain.
bool inspecting(const App& app);

// On the timeline: a step, or for a camera key in the preview, a frame.
int place_of(const App& app, const Event& event);

// These take both edits of a moved sun.
void move_event(App& app, const Event& event, int step);
void remove_event(App& app, const Event& event);

void toggle_variations(App& app);
void adopt(App& app, const Variation& variation);

// Whether time is passing and the picture changing with it.
bool running(const App& app);

// Play on a finished tree carries it on if it can grow further, and otherwise starts it again.
void toggle_play(App& app);

// The same, but it treats a finished tree as paused even while that sways in the wind.
void play_or_replay(App& app);
void step_forward(App& app);
void step_back(App& app);
void scrub(App& app, double age);
void restart(App& app);
void new_seed(App& app);
void change_speed(App& app, double factor);

// Zoom and pan are relative to the framing, which goes on following the tree as it does in a film or a link.
void move_camera(App& app, const Camera& camera);
void frame_tree(App& app);

}  // namespace sapwood::actions
