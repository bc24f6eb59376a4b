#include "viewer/window.hpp"

#include <array>
#include <cstdlib>
#include <thread>
#include <utility>

#include <GLFW/glfw3.h>

#include "render/gl/gl.hpp"
#include "scene/parameters/values.hpp"
#include "viewer/desktop/glfw_events.hpp"

namespace sapwood {
namespace {

std::string last_glfw_error() {
    const char* description = nullptr;
    glfwGetError(&description);
    return description ? description : "no reason given";
}

// On Wayland, GLFW 3.4 crashes when a file is dragged over the window, and never learns that a window is minimised or
// where it is. So XWayland is preferred.
bool start_on_x11() {
#ifdef GLFW_PLATFORM_X11
    if (!glfwPlatformSupported(GLFW_PLATFORM_X11)) return false;
    glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
    if (glfwInit()) return true;
    glfwInitHint(GLFW_PLATFORM, GLFW_ANY_PLATFORM);
#endif
    return false;
}

// GLFW runs for as long as any window does.
std::shared_ptr<void> start_glfw() {
    static std::weak_ptr<void> running;
    if (auto library = running.lock()) return library;
    glfwInitHint(GLFW_COCOA_CHDIR_RESOURCES, GLFW_FALSE);
    if (!start_on_x11() && !glfwInit())
        throw std::runtime_error("there is no display to open a window on (" + last_glfw_error() +
                                 "); without one, try: sapwood record -o tree.gif");
    std::shared_ptr<void> library(&running, [](void*) { glfwTerminate(); });
    running = library;
    return library;
}

bool on_wayland() {
#ifdef GLFW_PLATFORM_WAYLAND
    return glfwGetPlatform() == GLFW_PLATFORM_WAYLAND;
#else
    return std::string_view(glfwGetVersionString()).find("Wayland") != std::string_view::npos;
#endif
}

// Only once the window exists is it known how much the system has scaled it.
void fit_to_monitor(GLFWwindow* window) {
    ivec2 corner{0}, room{0}, size{0};
    GLFWmonitor* monitor = glfwGetPrimaryMonitor();
    if (monitor) glfwGetMonitorWorkarea(monitor, &corner.x, &corner.y, &room.x, &room.y);
    if (monitor && on_wayland()) {  // its work area includes panels, and is in pixels
        vec2 scale{1};
        glfwGetMonitorContentScale(monitor, &scale.x, &scale.y);
        room = 0.88f * vec2(room) / glm::max(scale, 1.f);
    }
    glfwGetWindowSize(window, &size.x, &size.y);
    if (room.x <= 0 || room.y <= 0 || (size.x < room.x && size.y < room.y)) return;
    ivec2 before{0}, after{0};  // the window's decorations: top left, and bottom right
    glfwGetWindowFrameSize(window, &before.x, &before.y, &after.x, &after.y);
    size = glm::clamp(room - before - after, ivec2(1), size);
    glfwSetWindowSize(window, size.x, size.y);
    if (!on_wayland()) glfwSetWindowPos(window, corner.x + before.x, corner.y + before.y);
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

void hint_at_window() {
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);  // macOS offers no other
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
    glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE);  // stay full screen while another monitor has the focus
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    // By these names a desktop finds sapwood.desktop, and so the icon.
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "sapwood");
    glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "sapwood");
#ifdef GLFW_WAYLAND_APP_ID
    glfwWindowHintString(GLFW_WAYLAND_APP_ID, "sapwood");
#endif
}

}  // namespace

struct Window::Native {
    std::shared_ptr<void> library = start_glfw();
    EventSink sink;
    std::unique_ptr<GLFWwindow, void (*)(GLFWwindow*)> owner{nullptr, glfwDestroyWindow};
    std::array<GLFWcursor*, 3> cursors{};  // GLFW frees them
    Cursor cursor = Cursor::arrow;
    std::string title;
    ivec2 place_before{0}, size_before{0};  // to restore on leaving full screen
    std::optional<double> last_shown;

    GLFWwindow* handle() const { return owner.get(); }
};

Window::Window(ivec2 size, Shown shown) : native_(std::make_unique<Native>()) {
    hint_at_window();
    native_->owner.reset(glfwCreateWindow(size.x, size.y, shown == Shown::yes ? "Sapwood" : "", nullptr, nullptr));
    if (!native_->owner) throw std::runtime_error("cannot open an OpenGL 3.3 window: " + last_glfw_error());
    if (shown == Shown::no) return;
    fit_to_monitor(native_->handle());
    collect_events(native_->handle(), native_->sink);
    native_->cursors = {nullptr, glfwCreateStandardCursor(GLFW_HAND_CURSOR),
                        glfwCreateStandardCursor(GLFW_IBEAM_CURSOR)};
    glfwShowWindow(native_->handle());
}

Window::~Window() = default;

ivec2 Window::size() const {
    ivec2 size{0};
    glfwGetWindowSize(native_->handle(), &size.x, &size.y);
    return size;
}

ivec2 Window::framebuffer_size() const {
    ivec2 size{0};
    if (!glfwGetWindowAttrib(native_->handle(), GLFW_ICONIFIED))
        glfwGetFramebufferSize(native_->handle(), &size.x, &size.y);
    return size;
}

float Window::content_scale() const {
    if (const char* asked = std::getenv("SAPWOOD_SCALE"))
        return static_cast<float>(parse_real("SAPWOOD_SCALE", asked, {0.5, 4}));
    float scale = 1;
    glfwGetWindowContentScale(native_->handle(), &scale, nullptr);
    return std::clamp(scale, 0.5f, 4.f);
}

bool Window::used_by_touch() const { return false; }

bool Window::take_close_request() {
    GLFWwindow* handle = native_->handle();
    if (glfwWindowShouldClose(handle) == 0) return false;
    glfwSetWindowShouldClose(handle, GLFW_FALSE);
    if (glfwGetWindowAttrib(handle, GLFW_ICONIFIED) != 0) glfwRestoreWindow(handle);
    return true;
}

void Window::read_events(double seconds, const std::function<void(const WindowEvent&)>& take,
                         const std::function<void()>& redraw) {
    EventSink& sink = native_->sink;
    sink.redraw = redraw;
    if (seconds > 0 && sink.events.empty())
        glfwWaitEventsTimeout(seconds);
    else
        glfwPollEvents();
    sink.redraw = nullptr;
    if (sink.failure) std::rethrow_exception(std::exchange(sink.failure, nullptr));
    for (const WindowEvent& event : std::exchange(sink.events, {})) take(event);
}

void Window::wake() { glfwPostEmptyEvent(); }

void Window::set_title(const std::string& title) {
    if (std::exchange(native_->title, title) != title) glfwSetWindowTitle(native_->handle(), title.c_str());
}

void Window::set_cursor(Cursor cursor) {
    if (std::exchange(native_->cursor, cursor) != cursor)
        glfwSetCursor(native_->handle(), native_->cursors.at(static_cast<int>(cursor)));
}

void Window::set_typing(bool) {}

void Window::set_full_screen(bool full) {
    GLFWwindow* window = native_->handle();
    ivec2 &place = native_->place_before, &before = native_->size_before;
    if (full == full_screen()) return;
    if (!full) return glfwSetWindowMonitor(window, nullptr, place.x, place.y, before.x, before.y, 0);
    glfwGetWindowPos(window, &place.x, &place.y);
    before = size();
    GLFWmonitor* monitor = monitor_at(place + before / 2);
    if (const GLFWvidmode* mode = monitor ? glfwGetVideoMode(monitor) : nullptr)
        glfwSetWindowMonitor(window, monitor, 0, 0, mode->width, mode->height, mode->refreshRate);
}

bool Window::full_screen() const { return glfwGetWindowMonitor(native_->handle()) != nullptr; }

std::string Window::clipboard() const {
    const char* text = glfwGetClipboardString(nullptr);
    return text ? text : "";
}

void Window::set_clipboard(const std::string& text) { glfwSetClipboardString(nullptr, text.c_str()); }

std::unique_ptr<Context> Window::borrow_context() const { return std::make_unique<BorrowedContext>(native_->handle()); }

// On Wayland, a swap with vsync blocks for as long as the window is hidden, so a signal would go unhandled. Wayland
// never tears, so vsync is turned off there and frames are paced by sleeping.
void Window::present() {
    if (!native_->last_shown) glfwSwapInterval(on_wayland() ? 0 : 1);
    if (native_->last_shown && on_wayland()) {
        GLFWmonitor* monitor = glfwGetPrimaryMonitor();
        const GLFWvidmode* mode = monitor ? glfwGetVideoMode(monitor) : nullptr;
        const double due = *native_->last_shown + 1. / std::max(mode ? mode->refreshRate : 0, 60);
        std::this_thread::sleep_for(std::chrono::duration<double>(due - glfwGetTime()));
    }
    native_->last_shown = glfwGetTime();
    glfwSwapBuffers(native_->handle());
}

}  // namespace sapwood
