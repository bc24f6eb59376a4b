#include "viewer/desktop/glfw_events.hpp"

#include <map>

#include <GLFW/glfw3.h>

namespace sapwood {
namespace {

using Kind = WindowEvent::Kind;
using Action = WindowEvent::Action;

#ifdef __APPLE__
constexpr int command_key = keys::control;
#else
constexpr int command_key = keys::alt;  // Super is treated as Alt, which only suppresses shortcuts
#endif

EventSink& sink_of(GLFWwindow* window) { return *static_cast<EventSink*>(glfwGetWindowUserPointer(window)); }

void add(GLFWwindow* window, WindowEvent event) {
    event.time = glfwGetTime();
    sink_of(window).events.push_back(std::move(event));
}

void refresh(GLFWwindow* window) {
    add(window, {});
    EventSink& sink = sink_of(window);
    if (!sink.redraw || sink.failure) return;
    // Drawing may itself cause a refresh.
    const std::function<void()> redraw = std::exchange(sink.redraw, nullptr);
    try {
        redraw();
    } catch (...) {
        sink.failure = std::current_exception();
    }
    sink.redraw = redraw;
}

Action action_of(int action) {
    return action == GLFW_PRESS ? Action::press : action == GLFW_REPEAT ? Action::hold : Action::release;
}

int modifiers_of(int bits) {
    return (bits & GLFW_MOD_SHIFT ? keys::shift : 0) | (bits & GLFW_MOD_CONTROL ? keys::control : 0) |
           (bits & GLFW_MOD_ALT ? keys::alt : 0) | (bits & GLFW_MOD_SUPER ? command_key : 0);
}

// For a modifier's own key, X11 reports the modifiers as they were before it.
int modifiers_held(GLFWwindow* window) {
    const auto bit = [&](int left, int right, int value) {
        return glfwGetKey(window, left) == GLFW_PRESS || glfwGetKey(window, right) == GLFW_PRESS ? value : 0;
    };
    return bit(GLFW_KEY_LEFT_SHIFT, GLFW_KEY_RIGHT_SHIFT, keys::shift) |
           bit(GLFW_KEY_LEFT_CONTROL, GLFW_KEY_RIGHT_CONTROL, keys::control) |
           bit(GLFW_KEY_LEFT_ALT, GLFW_KEY_LEFT_ALT, keys::alt) |
           bit(GLFW_KEY_LEFT_SUPER, GLFW_KEY_RIGHT_SUPER, command_key);
}

bool is_ascii(const char* name) { return name && static_cast<unsigned char>(name[0]) < 128; }

// GLFW's key codes are positions on a US keyboard, so the layout's own key name is used, unless the layout has no Latin
// letters.
int code_of(int key, int scancode) {
    static const std::map<int, int> named{
        {GLFW_KEY_SPACE, ' '},           {GLFW_KEY_ENTER, keys::enter},   {GLFW_KEY_KP_ENTER, keys::enter},
        {GLFW_KEY_ESCAPE, keys::escape}, {GLFW_KEY_TAB, keys::tab},       {GLFW_KEY_BACKSPACE, keys::backspace},
        {GLFW_KEY_DELETE, keys::remove}, {GLFW_KEY_INSERT, keys::insert}, {GLFW_KEY_LEFT, keys::left},
        {GLFW_KEY_RIGHT, keys::right},   {GLFW_KEY_UP, keys::up},         {GLFW_KEY_DOWN, keys::down},
        {GLFW_KEY_HOME, keys::home},     {GLFW_KEY_END, keys::end},       {GLFW_KEY_F1, keys::f1},
        {GLFW_KEY_F11, keys::f11},       {GLFW_KEY_PAUSE, keys::pause}};
    if (const auto found = named.find(key); found != named.end()) return found->second;
    if (key < GLFW_KEY_SPACE || key > GLFW_KEY_WORLD_2) return keys::none;
    const auto small = [](int letter) { return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter; };
    if (!is_ascii(glfwGetKeyName(GLFW_KEY_F, 0))) return key < 128 ? small(key) : keys::none;
    const char* name = glfwGetKeyName(key, scancode);
    return is_ascii(name) ? small(name[0]) : keys::none;
}

}  // namespace

void collect_events(GLFWwindow* window, EventSink& sink) {
    glfwSetWindowUserPointer(window, &sink);
    glfwSetCursorPosCallback(window, [](GLFWwindow* own, double x, double y) {
        add(own, {Kind::pointer, vec2(x, y)});
    });
    glfwSetCursorEnterCallback(window, [](GLFWwindow* own, int entered) {
        glm::dvec2 place(nowhere);
        const bool dragging = glfwGetMouseButton(own, 0) + glfwGetMouseButton(own, 1) + glfwGetMouseButton(own, 2) > 0;
        if (entered || dragging) glfwGetCursorPos(own, &place.x, &place.y);
        add(own, {Kind::pointer, place});
    });
    glfwSetMouseButtonCallback(window, [](GLFWwindow* own, int button, int action, int modifiers) {
        if (button < 3) add(own, {Kind::button, {}, button, action_of(action), modifiers_of(modifiers)});
    });
    glfwSetScrollCallback(window, [](GLFWwindow* own, double x, double y) { add(own, {Kind::scroll, vec2(x, y)}); });
    glfwSetKeyCallback(window, [](GLFWwindow* own, int key, int scancode, int action, int modifiers) {
        const bool is_modifier = key >= GLFW_KEY_LEFT_SHIFT && key <= GLFW_KEY_RIGHT_SUPER;
        add(own, {Kind::key,
                  {},
                  code_of(key, scancode),
                  action_of(action),
                  is_modifier ? modifiers_held(own) : modifiers_of(modifiers)});
    });
    glfwSetCharCallback(window, [](GLFWwindow* own, unsigned letter) {
        add(own, {.kind = Kind::letter, .code = static_cast<int>(letter)});
    });
    glfwSetDropCallback(window, [](GLFWwindow* own, int count, const char** paths) {
        for (int i = 0; i < count; ++i) add(own, {.kind = Kind::file, .text = paths[i]});
    });
    glfwSetWindowRefreshCallback(window, refresh);
    glfwSetFramebufferSizeCallback(window, [](GLFWwindow* own, int, int) { add(own, {}); });
    glfwSetWindowContentScaleCallback(window, [](GLFWwindow* own, float, float) { add(own, {}); });
}

}  // namespace sapwood
