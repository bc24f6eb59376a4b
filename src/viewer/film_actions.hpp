#pragma once

#include "viewer/app.hpp"

// What the user can do with the film: preview it, direct its camera, and export it.
namespace sapwood::actions {

// Switches film preview on or off. The window then plays the frames of a recording, and the timeline scrubs those.
void show_film(App& app, bool shown);
void scrub_film(App& app, double frame);

// The job that Record would start. Its target is a placeholder with the right extension.
Job recording(const App& app);

void screenshot(App& app);
void start_recording(App& app);

// Makes the present moment the end of the scene, and records it.
void record_up_to_here(App& app);

// Makes the view on show a key of the film's camera.
void add_camera_key(App& app);

// Where a key lies on the timeline, in steps or in the preview's frames; and the time of a key that is put there.
int place_of_key(const App& app, const CameraKey& key);
double time_of_place(const App& app, int place);

// Goes to a key's moment and view, so that it can be framed again.
void show_camera_key(App& app, const CameraKey& key);

// At once, unless an export is running.
void quit(App& app);

}  // namespace sapwood::actions
