#include "viewer/ui/gui.hpp"

#include <utility>

#include <GLFW/glfw3.h>
#include <imgui.h>
#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>

#include "viewer/ui/theme.hpp"

namespace sapwood {
namespace {

Gui& gui_of(GLFWwindow* window) { return *static_cast<Gui*>(glfwGetWindowUserPointer(window)); }

// GLFW names keys by their place on a US keyboard; a shortcut should follow the letter on the key.
int by_letter(int key, int scancode) {
    const char* name = glfwGetKeyName(key, scancode);
    return name && name[0] >= 'a' && name[0] <= 'z' ? GLFW_KEY_A + (name[0] - 'a') : key;
}

// In a text field these keys matter only for the letters that they send.
bool only_types(int key, int modifiers) {
    const bool prints = key <= GLFW_KEY_WORLD_2 || key == GLFW_KEY_LEFT_SHIFT || key == GLFW_KEY_RIGHT_SHIFT;
    return prints && (modifiers & (GLFW_MOD_CONTROL | GLFW_MOD_ALT | GLFW_MOD_SUPER)) == 0 &&
           ImGui::GetIO().WantTextInput;
}

}  // namespace

Gui::Gui(const Window& window) : window_(window) {
    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    ImGui_ImplGlfw_InitForOpenGL(window.handle(), false);
    ImGui_ImplOpenGL3_Init("#version 330 core");
    listen();
}

Gui::~Gui() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplGlfw_Shutdown();
    ImGui::DestroyContext();
}

void Gui::listen() {
    using Kind = Event::Kind;
    GLFWwindow* handle = window_.handle();
    glfwSetWindowUserPointer(handle, this);
    glfwSetCursorPosCallback(handle, [](GLFWwindow* window, double x, double y) {
        gui_of(window).events_.push_back({Kind::pointer, vec2(x, y)});
    });
    glfwSetCursorEnterCallback(handle, [](GLFWwindow* window, int entered) {
        glm::dvec2 place(-1e30);
        if (entered || gui_of(window).buttons_ != 0) glfwGetCursorPos(window, &place.x, &place.y);
        gui_of(window).events_.push_back({Kind::pointer, place});
    });
    glfwSetMouseButtonCallback(handle, [](GLFWwindow* window, int button, int action, int) {
        gui_of(window).events_.push_back(
            {.kind = Kind::button, .code = button, .action = action, .time = glfwGetTime()});
    });
    glfwSetScrollCallback(handle, [](GLFWwindow* window, double x, double y) {
        gui_of(window).events_.push_back({Kind::scroll, vec2(x, y)});
    });
    glfwSetKeyCallback(handle, [](GLFWwindow* window, int key, int scancode, int action, int modifiers) {
        gui_of(window).events_.push_back({Kind::key, {}, key, scancode, action, modifiers});
    });
    glfwSetCharCallback(handle, [](GLFWwindow* window, unsigned letter) {
        gui_of(window).events_.push_back({.kind = Kind::letter, .code = static_cast<int>(letter)});
    });
    glfwSetDropCallback(handle, [](GLFWwindow* window, int count, const char** paths) {
        gui_of(window).input_.dropped_files.assign(paths, paths + count);
        gui_of(window).wake();
    });
    glfwSetWindowRefreshCallback(handle, [](GLFWwindow* window) { gui_of(window).wake(); });
    glfwSetFramebufferSizeCallback(handle, [](GLFWwindow* window, int, int) { gui_of(window).wake(); });
}

// Dear ImGui 1.86 samples input once a frame, so on a slow frame a quick click or keystroke would be lost or land in
// the wrong place. Events therefore wait in a queue, and each press or release gets a frame of its own.
// Plain typing is the exception, or it would fall behind.
void Gui::deliver_events() {
    GLFWwindow* handle = window_.handle();
    for (bool moved = false, typed = false; !events_.empty();) {
        const Event event = events_.front();
        const bool is_command = event.kind == Event::Kind::key && !only_types(event.code, event.modifiers);
        if ((event.kind == Event::Kind::button && (moved || typed)) || (is_command && typed)) return;
        events_.pop_front();
        wake();
        switch (event.kind) {
            case Event::Kind::pointer:
                pointer_ = event.amount;
                moved = true;
                break;
            case Event::Kind::scroll: ImGui_ImplGlfw_ScrollCallback(handle, event.amount.x, event.amount.y); break;
            case Event::Kind::letter:
                ImGui_ImplGlfw_CharCallback(handle, event.code);
                typed = true;
                break;
            case Event::Kind::button:
                if (event.code == 0 && event.action == GLFW_PRESS) count_click(event.time);
                buttons_ = event.action == GLFW_PRESS ? buttons_ | 1U << event.code : buttons_ & ~(1U << event.code);
                return;
            case Event::Kind::key:
                ImGui_ImplGlfw_KeyCallback(handle, event.code, event.scancode, event.action, event.modifiers);
                if (event.action != GLFW_RELEASE && !ImGui::GetIO().WantTextInput)
                    input_.keys.push_back(
                        {by_letter(event.code, event.scancode), event.modifiers, event.action == GLFW_REPEAT});
                if (is_command && event.action != GLFW_REPEAT) return;
        }
    }
}

// By when they came, for a slow frame between two clicks must not part them.
void Gui::count_click(double time) {
    const bool follows = time - clicked_when_ < 0.4 && glm::distance(pointer_, clicked_at_) < theme::scaled(5);
    clicks_ = follows && clicks_ == 1 ? 2 : 1;
    clicked_at_ = pointer_;
    clicked_when_ = time;
}

void Gui::follow_content_scale() {
    const float scale = window_.content_scale();
    if (std::exchange(content_scale_, scale) == scale) return;
    const int width = std::max(1, window_.size().x), pixels = std::max(width, window_.framebuffer_size().x);
    theme::apply(scale, static_cast<float>(pixels) / static_cast<float>(width));
    ImGui_ImplOpenGL3_DestroyDeviceObjects();  // the next frame makes them again, with the new fonts
}

Gui::Input Gui::begin_frame() {
    frames_owed_ = std::max(0, frames_owed_ - 1);
    follow_content_scale();
    deliver_events();
    ImGui_ImplOpenGL3_NewFrame();
    ImGui_ImplGlfw_NewFrame();
    ImGuiIO& io = ImGui::GetIO();
    io.MousePos = to_imgui(pointer_);
    for (int button = 0; button < ImGuiMouseButton_COUNT; ++button)
        io.MouseDown[button] = (buttons_ >> button & 1) != 0;
    ImGui::NewFrame();
    if (io.MouseClicked[0]) {
        io.MouseClickedCount[0] = static_cast<ImU16>(clicks_);
        io.MouseDoubleClicked[0] = clicks_ == 2;
    }
    return std::exchange(input_, {});
}

void Gui::end_frame() {
    ImGui::Render();
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
    glfwSwapBuffers(window_.handle());
}

}  // namespace sapwood
