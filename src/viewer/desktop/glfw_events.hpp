#pragma once

#include <exception>
#include <functional>
#include <vector>

#include "viewer/window_event.hpp"

struct GLFWwindow;

namespace sapwood {

struct EventSink {
    std::vector<WindowEvent> events;
    std::function<void()> redraw;  // see Window::read_events
    std::exception_ptr failure;    // of that, since it may not pass through C
};

// Installs GLFW callbacks that append the window's events to the sink.
void collect_events(GLFWwindow* window, EventSink& sink);

}  // namespace sapwood
