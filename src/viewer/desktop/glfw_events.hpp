#pragma once

#include <vector>

#include "viewer/window_event.hpp"

struct GLFWwindow;

namespace sapwood {

// Installs GLFW callbacks that append the window's events to `events`.
void collect_events(GLFWwindow* window, std::vector<WindowEvent>& events);

}  // namespace sapwood
