#pragma once

#include <vector>

#include "viewer/window_event.hpp"

struct GLFWwindow;

namespace sapwood {

// From now on, what happens to the window is added to `events` whenever GLFW is polled.
void collect_events(GLFWwindow* window, std::vector<WindowEvent>& events);

}  // namespace sapwood
