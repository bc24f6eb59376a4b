#pragma once

#include "render/gl/headless.hpp"
#include "scene/scene.hpp"

namespace sapwood {

// Opens the window and returns when it is closed.
void run_viewer(const Scene& scene, const std::string& source);  // as given to open_scene

// For systems without EGL. Null if there is no display either.
std::unique_ptr<Context> make_hidden_window_context();

}  // namespace sapwood
