#include "viewer/window.hpp"

#include <cstdlib>
#include <utility>

#include <GLFW/glfw3.h>

#include "render/gl/gl.hpp"
#include "scene/parameters/values.hpp"
#include "viewer/viewer.hpp"

namespace sapwood {
namespace {

std::string last_glfw_error() {
    const char* description = nullptr;
    glfwGetError(&description);
    return description ? description : "no reason given";
}

// GLFW runs for as long as any window does.
std::shared_ptr<void> start_glfw() {
    static std::weak_ptr<void> running;
    if (auto library = running.lock()) return library;
    if (!glfwInit())
        throw std::runtime_error("there is no display to open a window on (" + last_glfw_error() +
                                 "); without one, try: sapwood record -o tree.gif");
    std::shared_ptr<void> library(&running, [](void*) { glfwTerminate(); });
    running = library;
    return library;
}

ivec2 fit_to_monitor(ivec2 size) {
    ivec2 room = size;
    if (GLFWmonitor* monitor = glfwGetPrimaryMonitor())
        glfwGetMonitorWorkarea(monitor, nullptr, nullptr, &room.x, &room.y);
    return room.x > 0 && room.y > 0 ? glm::min(size, room) : size;
}

GLFWmonitor* monitor_at(ivec2 point) {
    int count = 0;
    GLFWmonitor** monitors = glfwGetMonitors(&count);
    for (GLFWmonitor* monitor : std::span(monitors, count)) {
        ivec2 corner, size;
        glfwGetMonitorWorkarea(monitor, &corner.x, &corner.y, &size.x, &size.y);
        if (point == glm::clamp(point, corner, corner + size)) return monitor;
    }
    return glfwGetPrimaryMonitor();
}

class BorrowedContext : public Context {
public:
    explicit BorrowedContext(GLFWwindow* window) {
        glfwMakeContextCurrent(window);
        gl::load(glfwGetProcAddress);
    }
    ~BorrowedContext() override { glfwMakeContextCurrent(before_); }

private:
    GLFWwindow* before_ = glfwGetCurrentContext();
};

struct HiddenWindowContext : Context {
    Window window{{16, 16}, Window::Shown::no};
    std::unique_ptr<Context> borrowed = window.borrow_context();
};

}  // namespace

Window::Window(ivec2 size, Shown shown) : library_(start_glfw()), handle_(nullptr, glfwDestroyWindow) {
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
    glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE);  // a teacher's notes may be on the other screen
    glfwWindowHint(GLFW_VISIBLE, shown == Shown::yes);
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "sapwood");
    size = fit_to_monitor(size);
    handle_.reset(glfwCreateWindow(size.x, size.y, shown == Shown::yes ? "Sapwood" : "", nullptr, nullptr));
    if (!handle_) throw std::runtime_error("cannot open an OpenGL 3.3 window: " + last_glfw_error());
}

ivec2 Window::size() const {
    ivec2 size{0};
    glfwGetWindowSize(handle(), &size.x, &size.y);
    return size;
}

ivec2 Window::framebuffer_size() const {
    ivec2 size{0};
    if (!glfwGetWindowAttrib(handle(), GLFW_ICONIFIED)) glfwGetFramebufferSize(handle(), &size.x, &size.y);
    return size;
}

float Window::content_scale() const {
    if (const char* asked = std::getenv("SAPWOOD_SCALE"))
        return static_cast<float>(parse_real("SAPWOOD_SCALE", asked, {0.5, 4}));
    float scale = 1;
    glfwGetWindowContentScale(handle(), &scale, nullptr);
    return std::clamp(scale, 0.5f, 4.f);
}

void Window::set_title(const std::string& title) {
    if (std::exchange(title_, title) != title) glfwSetWindowTitle(handle(), title.c_str());
}

void Window::set_full_screen(bool full) {
    if (full == (glfwGetWindowMonitor(handle()) != nullptr)) return;
    if (!full)
        return glfwSetWindowMonitor(handle(), nullptr, place_before_.x, place_before_.y, size_before_.x, size_before_.y,
                                    0);
    glfwGetWindowPos(handle(), &place_before_.x, &place_before_.y);
    size_before_ = size();
    GLFWmonitor* monitor = monitor_at(place_before_ + size_before_ / 2);
    if (const GLFWvidmode* mode = monitor ? glfwGetVideoMode(monitor) : nullptr)
        glfwSetWindowMonitor(handle(), monitor, 0, 0, mode->width, mode->height, mode->refreshRate);
}

std::unique_ptr<Context> Window::borrow_context() const { return std::make_unique<BorrowedContext>(handle()); }

std::unique_ptr<Context> make_hidden_window_context() {
    try {
        return std::make_unique<HiddenWindowContext>();
    } catch (const std::runtime_error&) {
        return nullptr;
    }
}

}  // namespace sapwood
