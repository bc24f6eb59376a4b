#pragma once

#include <memory>
#include <string>

#include "base/geometry.hpp"
#include "render/gl/headless.hpp"

struct GLFWwindow;

namespace sapwood {

// A GLFW window with an OpenGL 3.3 core context. Throws where there is no display.
class Window {
public:
    enum class Shown { yes, no };

    Window(ivec2 size, Shown shown);

    GLFWwindow* handle() const { return handle_.get(); }
    ivec2 size() const;              // in the units of the pointer and of Dear ImGui
    ivec2 framebuffer_size() const;  // in pixels; 0 by 0 when minimised
    float content_scale() const;     // pixels a point: the monitor's, unless SAPWOOD_SCALE is set

    void set_title(const std::string& title);

    // On the monitor that it is mostly on.
    void set_full_screen(bool full);

    // Makes the context current on the calling thread, until the result is dropped.
    std::unique_ptr<Context> borrow_context() const;

private:
    std::shared_ptr<void> library_;
    std::unique_ptr<GLFWwindow, void (*)(GLFWwindow*)> handle_;
    std::string title_;
    ivec2 place_before_{0}, size_before_{0};  // it took the whole screen
};

}  // namespace sapwood
